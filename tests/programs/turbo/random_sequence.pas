{ A RandSeed gives the sequence that Turbo Pascal gave. }
program Dice;
var i: Integer;
begin
  RandSeed := 0;
  for i := 1 to 6 do Write(Random(100), ' ');
  WriteLn(RandSeed)
end.
