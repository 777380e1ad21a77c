{ D.34: sqrt of a negative number. }
program fault(output);
var x: real;
begin
  x := -2.5;
  writeln(sqrt(x))
end.
