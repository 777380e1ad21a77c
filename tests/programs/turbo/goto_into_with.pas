{ A record with a fixed address needs no pointer, which the goto would skip. }
program Test;
label 1;
var rs: array[1..2] of record v: Integer end;
begin
  rs[1].v := 7;
  if rs[1].v = 7 then goto 1;
  with rs[1] do begin WriteLn('skipped'); 1: WriteLn(v) end
end.
