{ 32 bits fit a LongInt even under $R+, and any byte but zero in an old file is true. }
{$R+}
var Crc: LongInt; Bytes: file of Byte; Flags: file of Boolean; B: Byte; Flag: Boolean;
  Table: array [1..10] of Integer;
begin
  Crc := $FFFFFFFF; Write(Crc, ' ');
  Crc := (Crc shr 1) xor $EDB88320; WriteLn(Crc);
  FillChar(Table, SizeOf(Table), 1); WriteLn(Table[10]);
  Assign(Bytes, 'flag'); Rewrite(Bytes); B := 255; Write(Bytes, B); Close(Bytes);
  Assign(Flags, 'flag'); Reset(Flags); Read(Flags, Flag); Close(Flags);
  WriteLn(Flag, ' ', not Flag)
end.
