{ D.33: ln of zero. }
program fault(output);
var x: real;
begin
  x := 0;
  writeln(ln(x))
end.
