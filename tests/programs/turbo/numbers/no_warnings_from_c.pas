{ Wrapping around is meant here, so the C must not look like a slip to its compiler. }
program NoWarningsFromC;
var B: Byte; S: ShortInt; W: Word; L: LongInt;
procedure Narrow;
begin
  B := (L shr 14) shl 14; Write(B, ' ');
  B := B or 65535; Write(B, ' ');
  B := W and $100; Write(B, ' ');
  S := not (W shl 13); Write(S, ' ');
  Dec(W, $59CC64EC + W); WriteLn(W)
end;
begin
  W := 7; L := 100000; Narrow;
  B := 200; WriteLn((not B) > 8, ' ', 2 xor 3, ' ', 10 xor 3);
  B := B shr 8; WriteLn(B)
end.
