{ D.44: a real is divided by zero. }
program fault(output);
var x: real;
begin
  x := 0;
  writeln(1 / x)
end.
