{ D.37: chr of a number that no character has. }
program fault(output);
var i: integer;
begin
  i := 256;
  writeln(chr(i))
end.
