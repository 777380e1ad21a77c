{ Names are found in any letter case, with backslashes and with a drive, whose root is the
  current directory. }
program FileNames;
var
  T: Text;
  Line, Start, Here: string;

procedure Show(const Name: string);
begin
  Assign(T, Name);
  Reset(T);
  ReadLn(T, Line);
  Close(T);
  WriteLn(Name, ': ', Line);
end;

begin
  GetDir(0, Start);
  MkDir('Data');
  Assign(T, 'DATA\Scores.txt');
  Rewrite(T);
  WriteLn(T, 'first');
  Close(T);
  Show('Data/Scores.txt');
  Show('data\SCORES.TXT');
  Show('C:\DATA\SCORES.TXT');
  Show('\DATA\SCORES.TXT');

  Rewrite(T);
  WriteLn(T, 'second');
  Close(T);
  Show('Data/Scores.txt');
  Rename(T, 'data\old.txt');
  ChDir('dAtA');
  GetDir(0, Here);
  WriteLn(Copy(Here, Length(Start) + 2, 255));
  Show('C:OLD.TXT  ');
  Show('A:\GAMES\SAVED\OLD.TXT');
  Erase(T);
  ChDir('..');
  RmDir('DATA');
end.
