{ D.43: a control variable is undefined after its loop. }
program fault(output);
var i: integer;
begin
  for i := 1 to 3 do ;
  writeln(i)
end.
