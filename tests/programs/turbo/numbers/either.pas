{ Nothing shows the compiler: Turbo Pascal's numbers, but with wide sums and products. }
program Either;
var I, Result: Integer; W: Word; L: LongInt; R: Real;
begin
  I := -2; W := $1234; L := -1; R := 2.5;
  Result := I + 1;
  WriteLn(Result, ' ', I shr 8, ' ', Hi(W shl 1), ' ', L = $FFFFFFFF, ' ', Round(R));
  I := 300;
  WriteLn(I * 200, ' ', W shl 8)
end.
// What follows the program shows nothing.
