{ Append ends lines as Rewrite does, and a CR LF that the program spells out stays as it is. }
program LineEndsWritten;
var T: Text; F: file of Byte; B: Byte;
begin
  Assign(T, 'A.TXT'); Rewrite(T); WriteLn(T, 'a'); Write(T, #26); Close(T);
  Append(T); WriteLn(T, 'b'); Write(T, 'c'#13#10'd', #13); Write(T, #10); Close(T);
  Assign(F, 'A.TXT'); Reset(F);
  while not Eof(F) do begin Read(F, B); Write(' ', B) end;
  WriteLn
end.
