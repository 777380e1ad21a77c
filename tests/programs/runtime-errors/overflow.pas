{ A factorial outgrows maxint. }
program fault(output);
var i, n: integer;
begin
  n := 1;
  for i := 1 to 20 do n := n * i;
  writeln(n)
end.
