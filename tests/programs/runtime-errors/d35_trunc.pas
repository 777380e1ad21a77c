{ D.35: trunc of a real above maxint. }
program fault(output);
var x: real;
begin
  x := 2147483648.0;
  writeln(trunc(x))
end.
