{ A product that is made wider too late, and operands whose order shows. }
program Warnings;
var I, Count: Integer; B: Byte; L: LongInt; R: Real;

function Next: Integer;
begin
  Inc(Count); Next := Count
end;

begin
  I := 3; B := 4; Count := 0;
  L := I * I + 1;
  R := I * 100 / 7;
  L := LongInt(I) * I; L := B * 100; I := I * I; R := R / (2 * I + 1);
  I := Next - Next;
  I := Count + Next;
  I := Next + Next; I := Next + Count; I := B * Next;
  WriteLn(L, ' ', R:0:1)
end.
