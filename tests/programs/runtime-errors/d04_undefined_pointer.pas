{ D.4: a pointer that was never assigned is followed. }
program fault(output);
var p: array [1..2] of ^integer;
begin
  new(p[1]);
  p[2]^ := 1
end.
