{ A text file is read 128 bytes ahead, so a short one outlasts being rewritten under the reader. }
program SharedText;
var Source, Target: Text; Line: string;
begin
  Assign(Target, 'LINES.TXT'); Rewrite(Target);
  WriteLn(Target, 'one'); WriteLn(Target, 'two'); Flush(Target);
  Assign(Source, 'LINES.TXT'); Reset(Source);
  ReadLn(Source, Line); WriteLn(Line);
  WriteLn(Target, 'three'); Flush(Target);
  ReadLn(Source, Line); WriteLn(Line);
  ReadLn(Source, Line); WriteLn(Line);

  Reset(Source); ReadLn(Source, Line);
  Rewrite(Target);
  ReadLn(Source, Line); WriteLn(Line);
  Close(Source); Close(Target)
end.
