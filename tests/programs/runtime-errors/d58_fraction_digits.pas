{ D.58: fewer than one fraction digit. }
program fault(output);
var i: integer;
begin
  i := 0;
  writeln(2.5:8:i)
end.
