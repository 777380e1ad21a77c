{ The mean of nothing. }
program fault(output);
var sum, count: integer;
begin
  sum := 0; count := 0;
  writeln(sum div count)
end.
