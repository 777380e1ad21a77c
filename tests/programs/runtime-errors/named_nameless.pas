{ A value beyond its enumeration is reported by number. }
type Colour = (Red, Green, Blue);
var Weight: array [Colour] of Integer; C: Colour;
begin
  FillChar(C, SizeOf(C), 200);
  Weight[Red] := 1;
  Weight[C] := 2
end.
