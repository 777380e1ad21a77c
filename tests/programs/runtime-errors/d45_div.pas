{ D.45: div by zero. }
program fault(output);
var i: integer;
begin
  i := 0;
  writeln(1 div i)
end.
