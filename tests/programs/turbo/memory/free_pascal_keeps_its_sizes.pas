{$mode objfpc}
{ A program for Free Pascal keeps its Real of eight bytes, also in a variant. }
program FreePascalKeepsItsSizes;
type Number = record case Boolean of False: (Value: Real); True: (Bits: Int64) end;
var N: Number;
begin
  N.Value := 1; N.Value := N.Value / 3;
  WriteLn(SizeOf(Real), ' ', SizeOf(N), ' ', HexStr(N.Bits, 16))
end.
