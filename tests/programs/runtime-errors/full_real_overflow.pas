{ A product is too large for a real. }
program fault(output);
var x: real;
begin
  x := 1e308;
  writeln(x * 10)
end.
