program Types(output);
type fraction = 0.0..1.0; { E0404 }
     table = array [real] of char; { E0404 }
     numbers = set of real; { E0404 }
     mixed = 'a'..9; { E0405 }
     empty = 10..1; { E0406 }
     everything = set of integer; { E0407 }
     vast = array [1..maxint] of real; { E0408 }
     log = record lines: text end;
     logs = file of log; { E0409 }
var t: table;
begin
  t[1] := 2
end.
