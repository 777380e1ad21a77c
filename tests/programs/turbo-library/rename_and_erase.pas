program RenameAndErase;
var
  F: file;
  T: Text;
  Buffer: array[1..16] of Char;
  Line: string;
  Written: Word;
begin
  Line := 'longer than the buffer is';
  Assign(F, 'OLD.TXT'); Rewrite(F, 1);
  BlockWrite(F, Line[1], Length(Line), Written); WriteLn(Written);
  Close(F);
  Rename(F, 'NEW.TXT');
  Assign(T, 'NEW.TXT'); SetTextBuf(T, Buffer); Reset(T);
  ReadLn(T, Line); WriteLn(Line);
  Close(T);
  Erase(F);
  {$I-}
  Reset(T); WriteLn(IOResult);
  Assign(T, 'OLD.TXT'); Reset(T); WriteLn(IOResult);
end.
