{$N+}
{ In a file, a Comp is a 64-bit integer. }
program CompBytes;
var
  Numbers: file of Comp;
  Bytes: file of Byte;
  Number: Comp;
  B: Byte;
begin
  Assign(Numbers, 'COMP.DAT'); Rewrite(Numbers);
  Number := -4294967396.0; Write(Numbers, Number);
  Reset(Numbers); Number := 0; Read(Numbers, Number); Close(Numbers);
  WriteLn(Number:0:0);
  Assign(Bytes, 'COMP.DAT'); Reset(Bytes);
  while not Eof(Bytes) do begin Read(Bytes, B); Write(B:4) end;
  WriteLn;
end.
