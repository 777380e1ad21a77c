{ An untyped file named '' passes every byte, and keeps its order with Output. }
program BinaryStandardStreams;
var Source, Target: file; Bytes: array[1..99] of Byte; Count: Word;
begin
  Write('<');
  Assign(Source, ''); Reset(Source, 1);
  Assign(Target, ''); Rewrite(Target, 1);
  repeat
    BlockRead(Source, Bytes, SizeOf(Bytes), Count);
    BlockWrite(Target, Bytes, Count)
  until Count = 0;
  Write('>')
end.
