{ 6.5.4: each operand of a comparison checks its pointer, whichever C evaluates first. }
program twice(output);
type pair = record low, high: integer end;
var p: ^pair;
begin
  p := nil;
  while p^.low < p^.high do writeln('entered')
end.
