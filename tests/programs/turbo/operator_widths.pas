{ The width that `not`, `shl` and `shr` work in follows from their operands' types. }
program OperatorWidths;
const
  Five = 5;
  MinusOne = -1;
var
  B: Byte;
  W: Word;
  I: Integer;
  L: LongInt;
  C: Cardinal;
  Q: QWord;
begin
  B := 200; W := 65535; I := -2; L := -2; C := 4000000000; Q := 5;
  WriteLn(not 255, ' ', not Five, ' ', not Byte(1), ' ', not $8000);
  WriteLn(not B, ' ', not (B and 15), ' ', not (B or 1), ' ', not (W and 255), ' ', not (B or W));
  WriteLn(1 shl 31, ' ', 1 shl 32, ' ', MinusOne shr 1);
  WriteLn(I shr 1, ' ', L shr 1, ' ', W shl 16, ' ', B shl 24, ' ', (I - 1) shr 1);
  WriteLn((W or 1) shl 16, ' ', (I or W) shr 1, ' ', (I and W) shl 16, ' ', (B and I) shl 24);
  WriteLn(C * C, ' ', Q div I, ' ', -W, ' ', W - B - W, ' ', Abs(C));
  WriteLn(Hi(300), ' ', Hi(I), ' ', Hi(L), ' ', Swap(1), ' ', Swap(I))
end.
