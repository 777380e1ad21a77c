{ mod by zero. }
program fault(output);
var i: integer;
begin
  i := 0;
  writeln(5 mod i)
end.
