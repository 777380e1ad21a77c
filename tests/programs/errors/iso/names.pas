program Names(output, log, limit); { E0310 E0310 }
const limit = 10;
      again = again; { E0304 }
type point = record across, down: integer end;
     chain = record rest: chain end; { E0304 }
var counter: integer;
    counter: real; { E0302 }
    here: point;
    size: limit; { E0305 }
begin
  countr := 1; { E0301 }
  countr := 2;
  here.acros := counter; { E0308 }
  counter := point; { E0305 }
  counter(1); { E0305 }
  here; { E0305 }
  readln { E0309 }
end.
