{ A program that shows Free Pascal keeps its numbers, whatever the dialect's name. }
program FreePascal;
var I, Code: Integer; L: LongInt; Big: Int64; R: Real; E: Extended; S: string;
begin
  I := 30000; L := -1; R := 2.5; E := 3.5E9;
  WriteLn(I + I, ' ', L = $FFFFFFFF, ' ', Hi(L), ' ', Round(R), ' ', Trunc(R * 1E10));
  WriteLn(Round(E), ' ', Trunc(E));
  Val('0x10', Big, Code); Val('1e39', R, Code); Str(R / 1E39:0:14, S);
  Read(R);
  WriteLn(Big, ' ', S, ' ', R:0:1)
end.
