{ D.47: a sum above maxint, although the final result would fit. }
program fault(output);
var i: integer;
begin
  i := maxint;
  writeln(i + 1 - 2)
end.
