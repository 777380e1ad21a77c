{ D.50: a set with a member outside the variable's base type. }
program fault(output);
var wide: set of 0..200; narrow: set of 0..99;
begin
  wide := [5, 100];
  narrow := wide
end.
