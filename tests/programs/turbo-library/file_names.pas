{ Names are found in any letter case, with backslashes, and with blanks or a dot at the end. }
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
  Show('DATA.\SCORES.TXT');

  Rewrite(T);
  WriteLn(T, 'second');
  Close(T);
  Show('Data/Scores.txt');
  Rename(T, 'data\old.txt');
  ChDir('dAtA');
  GetDir(0, Here);
  WriteLn(UpCase(Copy(Here, Length(Start) + 2, 255)));
  Show('OLD.TXT  ');
  Rename(T, 'NOEXT.');
  Show('noext');
  Rename(T, 'LONGFILE.TEX');
  Show('LONGFILENAME.TEXT');
  Assign(T, 'LONGFILE.TEX');
  Erase(T);
  ChDir('..');
  RmDir('DATA');
end.
