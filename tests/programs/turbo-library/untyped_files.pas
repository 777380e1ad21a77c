{ BlockRead and BlockWrite count in records, of 128 bytes unless Reset says otherwise. }
program UntypedFiles;
var
  F, Second: file;
  Buffer: array[1..300] of Byte;
  Count: Word;
  I: Integer;
begin
  for I := 1 to 300 do Buffer[I] := I mod 251;
  Assign(F, 'blocks.dat');
  Rewrite(F, 1);
  BlockWrite(F, Buffer, 300, Count);
  WriteLn(Count, ' ', FileSize(F));

  { Another variable sees the data before the file is closed. }
  Assign(Second, 'blocks.dat');
  Reset(Second);
  FillChar(Buffer, SizeOf(Buffer), 0);
  BlockRead(Second, Buffer, 2, Count);
  WriteLn(FileSize(Second), ' ', Count, ' ', Buffer[256], ' ', Buffer[257]);
  Close(Second);

  Seek(F, 290);
  BlockRead(F, Buffer, 100, Count);
  WriteLn(Count, ' ', Buffer[1], ' ', Eof(F));
  Seek(F, 299);
  {$I-} BlockRead(F, Buffer, 2); {$I+}
  WriteLn(IOResult);
  Close(F);
  Erase(F);
end.
