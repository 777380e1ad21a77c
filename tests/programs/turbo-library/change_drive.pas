{ A program goes to the floppy drive and comes back to where it was. }
program ChangeDrive;
uses Dos;
var T: Text; Start, Drive, Here, Line: string;
begin
  MkDir('WORK'); ChDir('WORK');
  Assign(T, 'NOTE'); Rewrite(T); WriteLn(T, 'hard disk'); Close(T);
  GetDir(0, Start);
  if Start[2] = ':' then Drive := Copy(Start, 1, 2) else Drive := 'C:';

  MkDir('A:\SAVED'); ChDir('A:\SAVED');
  Rewrite(T); WriteLn(T, 'floppy'); Close(T);
  GetDir(0, Here);
  WriteLn(Here, ' ', FExpand('..\x.y'));

  ChDir(Drive);
  GetDir(0, Here);
  Reset(T); ReadLn(T, Line); Close(T);
  WriteLn(Here = Start, ' ', Line);
  Assign(T, 'A:NOTE'); Reset(T); ReadLn(T, Line); Close(T);
  WriteLn(Line);
end.
