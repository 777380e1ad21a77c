{ Shifts, halves and hexadecimal numbers. }
program Bits;
var I, N: Integer; W: Word; L: LongInt;
begin
  I := -2; W := $8001; L := $123456F8; N := 16;
  WriteLn(I shr 1, ' ', I shr 8, ' ', W shl 1, ' ', W shl 16, ' ', 1 shl N, ' ', W shl N);
  WriteLn(1 shl 16, ' ', 1 shl 31, ' ', -1 shr 1, ' ', L shl 33, ' ', -L shr 4);
  WriteLn(Hi(L), ' ', Lo(L), ' ', Swap(L), ' ', Swap(I), ' ', Hi(W shl 1), ' ', Lo(W shr 1));
  WriteLn(Abs(Swap(W)));
  L := -1;
  WriteLn($FFFF, ' ', $FFFFFFFF, ' ', L = $FFFFFFFF, ' ', L xor $EDB88320, ' ', I = $FFFE)
end.
