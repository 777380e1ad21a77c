{ D.58: a field width below one. }
program fault(output);
var i: integer;
begin
  i := 0;
  writeln(5:i)
end.
