{ A loop counts a subrange variable past its end. }
program fault(output);
var n: 0..255;
begin
  n := 250;
  while n > 0 do n := n + 1
end.
