type
  Halves = record Low, High: Word end;
  Header = record Tag: Char; Size: LongInt; Scale: Real end;
var
  F: file; H: Header; Hash: LongInt; W: Word;
  Bytes: array [0..1] of Byte absolute W;
begin
  Assign(F, 'data.bin');
  {$I-} Reset(F, 1); {$I+}
  if IOResult <> 0 then Halt(1);
  BlockRead(F, H, SizeOf(H));
  Hash := H.Size * 31 + $FF;
  Inc(Hash);
  W := Halves(Hash).High shr 4 xor not Bytes[0];
  case W of
    0..9: WriteLn(H.Scale:0:2);
    100..999: Exit
  else
    Close(F)
  end
end.
