{ IOResult has Turbo Pascal's numbers, and until it is called no file routine does anything. }
program IoResults;
{$I-}
var
  T, Unnamed: Text;
  F: file of Integer;
  N: Integer;

procedure Report(const What: string);
var Number: Integer;
begin
  Number := IOResult;
  WriteLn(What, ': ', Number);
end;

begin
  Assign(T, 'missing.txt');
  Reset(T); Report('missing file');
  Append(T); Report('append to it');
  Erase(T); Report('erase it');
  Close(T); Report('close it');
  WriteLn(T, 'x'); Report('write to it');
  Reset(Unnamed); Report('no name');
  Assign(T, 'nowhere\new.txt');
  Rewrite(T); Report('missing directory');
  ChDir('nowhere'); Report('change to it');

  Assign(T, 'words.txt');
  Rewrite(T);
  WriteLn(T, '12x');
  Read(T, N); Report('read from output');
  Reset(T);
  Write(T, 1); Report('write to input');
  Read(T, N); Report('bad number');
  Close(T);

  Assign(F, 'numbers.dat');
  Rewrite(F);
  Read(F, N); Report('read past the end');
  FileMode := 0;
  Reset(F);
  Write(F, N); Report('write in FileMode 0');
  Close(F);
  Rename(F, 'words.txt'); Report('rename over a file');

  Close(F);
  WriteLn('this line is dropped');
  Report('pending');
  Report('cleared');
  Erase(F);
  Erase(T);
end.
