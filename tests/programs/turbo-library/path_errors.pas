{ DOS's numbers for what is missing or in the way, which are the same on every host. }
program PathErrors;
{$I-}
uses Dos;
var T: Text; Attr: Word;

procedure Report(const What: string);
var Number: Integer;
begin
  Number := IOResult;
  WriteLn(What, ': ', Number);
end;

procedure TryAll(const Name: string);
var Numbers: array[1..3] of Integer;
begin
  Assign(T, Name);
  Reset(T); Numbers[1] := IOResult;
  Append(T); Numbers[2] := IOResult;
  Erase(T); Numbers[3] := IOResult;
  Write(Numbers[1], ' ', Numbers[2], ' ', Numbers[3], ' ');
  GetFAttr(T, Attr); Write(DosError, ' ');
  Exec(Name, ''); WriteLn(DosError, ' for ', Name);
end;

begin
  MkDir('SUB');
  Assign(T, 'SUB\PLAIN.EXE'); Rewrite(T); WriteLn(T, 'no program'); Close(T);
  Exec('SUB\PLAIN.EXE', ''); WriteLn('run a text: ', DosError in [5, 11]);
  SetFAttr(T, ReadOnly);
  Erase(T); Report('erase a read-only file');
  SetFAttr(T, 0);
  Rename(T, 'NONE\X'); Report('rename into a missing folder');
  Rename(T, 'SUB'); Report('rename to a folder');
  Rename(T, 'A:\X'); Report('rename to another drive');
  Rename(T, 'SUB\PLAIN.EXE'); Report('rename back');
  Assign(T, 'SUB\NONE'); Rename(T, 'X'); Report('rename a missing file');
  MkDir('SUB'); Report('make a folder again');
  MkDir('NONE\SUB'); Report('make one in a missing one');
  RmDir('SUB'); Report('remove a full one');
  RmDir('NONE'); Report('remove a missing one');
  ChDir('SUB\PLAIN.EXE'); Report('change to a file');
  Assign(T, 'SUB'); Rewrite(T); Report('rewrite a folder');
  Reset(T); Report('reset it');
  Erase(T); Report('erase it');
  Exec('SUB', ''); WriteLn('run it: ', DosError);
  TryAll('SUB\NONE.EXE');
  TryAll('NONE\NONE.EXE');
  TryAll('SUB\PLAIN.EXE\NONE.EXE');
  TryAll('A:\NONE.EXE');
  TryAll('A:\NONE\NONE.EXE');
  TryAll('A:\..\NONE.EXE');
end.
