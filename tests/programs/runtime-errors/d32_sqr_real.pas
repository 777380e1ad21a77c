{ D.32: the square of a real is too large. }
program fault(output);
var x: real;
begin
  x := 1e200;
  writeln(sqr(x))
end.
