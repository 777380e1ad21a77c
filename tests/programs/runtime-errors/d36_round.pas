{ D.36: round of a real that rounds to above maxint. }
program fault(output);
var x: real;
begin
  x := 2147483647.5;
  writeln(round(x))
end.
