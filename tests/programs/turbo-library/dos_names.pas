{ The Dos unit's file names, clock and environment. }
program DosNames;
uses Dos;
var
  Here: string;
  Year, Month, Day, Weekday, Hour, Minute, Second, Hundredths: Word;

procedure Split(const Path: string);
var Dir: DirStr; Name: NameStr; Ext: ExtStr;
begin
  FSplit(Path, Dir, Name, Ext);
  WriteLn('[', Dir, '][', Name, '][', Ext, ']');
end;

function WithoutDrive(const Path: string): string;
begin
  WithoutDrive := Copy(Path, Pos(':', Path) + 1, 255);
end;

begin
  Split('C:\TP\BIN\TURBO.EXE'); Split('a.b/c'); Split('A:X.Y.Z'); Split('');
  GetDir(0, Here);
  WriteLn(Copy(FExpand('one\.\two\..\three.txt'), Length(Here) + 1, 255));
  WriteLn(WithoutDrive(FExpand('/usr//lib/../')), ' ', WithoutDrive(FExpand('/..')));

  SetTime(12, 30, 0, 0);
  SetDate(1996, 2, 29);
  SetDate(1997, 2, 29);
  GetDate(Year, Month, Day, Weekday);
  GetTime(Hour, Minute, Second, Hundredths);
  WriteLn(Year, '-', Month, '-', Day, ' ', Weekday, ' ', Hour);

  WriteLn(Pos('=', EnvStr(EnvCount)) > 1);
  WriteLn(GetEnv('path') = GetEnv('PATH'), ' ', GetEnv('PATH') <> '');
  WriteLn('[', GetEnv('NO SUCH NAME'), '][', EnvStr(EnvCount + 1), ']');
  Exec('missing.exe', '');
  WriteLn(DosError);
end.
