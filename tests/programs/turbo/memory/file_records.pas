{ TextRec and FileRec show the state of an ordinary file. }
program FileRecords;
uses Dos;
var T: Text; F: file of LongInt; Buffer: array [1..512] of Char;
function NameOf(var Any): string;
var S: string;
begin
  S := '';
  with FileRec(Any) do
    while Name[Length(S)] <> #0 do S := S + Name[Length(S)];
  NameOf := S
end;
begin
  Assign(T, 'NOTES.TXT'); SetTextBuf(T, Buffer, 512);
  WriteLn(NameOf(T), ' ', TextRec(T).Mode = fmClosed, ' ', TextRec(T).BufSize, ' ', TextRec(T).BufPtr = @Buffer);
  Rewrite(T); Write(TextRec(T).Mode = fmOutput, ' ');
  Reset(T); Write(TextRec(T).Mode = fmInput, ' ', TextRec(T).Handle > 4, ' ');
  Close(T); Erase(T);
  WriteLn(TextRec(Output).Handle, ' ', SizeOf(TextRec), ' ', SizeOf(FileRec));
  Assign(F, 'DATA.DAT'); Rewrite(F);
  FileRec(F).UserData[3] := 9;
  WriteLn(NameOf(F), ' ', FileRec(F).Mode = fmInOut, ' ', FileRec(F).RecSize, ' ', FileRec(F).UserData[3]);
  Close(F); Erase(F)
end.
