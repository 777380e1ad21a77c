{ D.32: the square of an integer is above maxint. }
program fault(output);
var i: integer;
begin
  i := 46341;
  writeln(sqr(i))
end.
