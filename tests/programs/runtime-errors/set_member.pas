{ A member outside the set's base type. }
program fault(output);
var s: set of 1..9; i: integer;
begin
  s := []; i := 10;
  s := s + [i]
end.
