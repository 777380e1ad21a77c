{ A RandSeed gives Turbo Pascal's sequence: seed := seed * 134775813 + 1. }
program RandomSequence;
var I: Integer;
begin
  RandSeed := 0;
  for I := 1 to 10 do Write(Random(100):3);
  WriteLn;
  RandSeed := 1;
  WriteLn(Random:0:8, ' ', RandSeed);
  WriteLn(Random(0), ' ', Random(1));
end.
