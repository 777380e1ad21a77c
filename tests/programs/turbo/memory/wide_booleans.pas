{ WordBool and LongBool take two and four bytes, of which any can make them true. }
program WideBooleans;
type Flags = record Short: WordBool; Long: LongBool end;
const Raw: array [1..6] of Byte = (0, 1, 0, 0, 0, 0);
var F: Flags; Typed: file of Flags; Bytes: file;
begin
  Assign(Bytes, 'FLAGS.DAT'); Rewrite(Bytes, 1); BlockWrite(Bytes, Raw, 6); Close(Bytes);
  Assign(Typed, 'FLAGS.DAT'); Reset(Typed); Read(Typed, F);
  WriteLn(SizeOf(Flags), ' ', F.Short, ' ', F.Long);
  Write(Typed, F);
  WriteLn(FileSize(Typed));
  Close(Typed); Erase(Typed)
end.
