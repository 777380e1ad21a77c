{ D.46: mod by a negative number. }
program fault(output);
var i: integer;
begin
  i := -3;
  writeln(7 mod i)
end.
