{ FindFirst with DOS's wildcards and attributes, and searches inside searches. }
program DosSearch;
uses Dos;
var
  F: file;
  Attr: Word;
  Stamp: LongInt;
  When: DateTime;
  Found: SearchRec;

procedure Make(const Name: string);
begin
  Assign(F, Name);
  Rewrite(F, 1);
  BlockWrite(F, Name[1], Length(Name));
  Close(F);
end;

procedure List(const Pattern: string; Attr: Word);
begin
  Write(Pattern, ':');
  FindFirst(Pattern, Attr, Found);
  while DosError = 0 do
  begin
    Write(' ', Found.Name);
    FindNext(Found);
  end;
  WriteLn(' (', DosError, ')');
end;

procedure Remove(const Path: string);
var Entry: SearchRec;
begin
  FindFirst(Path + '\*.*', AnyFile, Entry);
  while DosError = 0 do
  begin
    if Entry.Attr and Directory = 0 then
    begin
      Assign(F, Path + '\' + Entry.Name);
      Erase(F);
    end
    else if Entry.Name[1] <> '.' then
      Remove(Path + '\' + Entry.Name);
    FindNext(Entry);
  end;
  RmDir(Path);
end;

begin
  MkDir('top'); MkDir('top\inner');
  Make('top\a.pas'); Make('top\ab.PAS'); Make('top\notes'); Make('top\inner\c.txt');
  List('top\*.pas', Archive);
  List('TOP\*.*', Archive);
  List('top\*.*', Directory);
  List('top\a?.*', AnyFile);
  List('top\?.pas', AnyFile);
  List('top\*.', Archive);
  List('top\*.exe', AnyFile);
  List('none\*.*', AnyFile);
  WriteLn(FSearch('C.TXT', 'top;top\inner') <> '', ' [', FSearch('c.txt', 'top'), ']');

  with When do
  begin
    Year := 1992; Month := 10; Day := 27; Hour := 7; Min := 30; Sec := 59;
  end;
  PackTime(When, Stamp);
  Assign(F, 'top\notes');
  Reset(F);
  SetFTime(F, Stamp);
  GetFTime(F, Stamp);
  Close(F);
  SetFAttr(F, ReadOnly);
  GetFAttr(F, Attr);
  FindFirst('top\notes', AnyFile, Found);
  UnpackTime(Found.Time, When);
  with When do WriteLn(Stamp, ' ', Year, '-', Month, '-', Day, ' ', Hour, ':', Min, ':', Sec);
  WriteLn(Attr, ' ', Found.Attr, ' ', Found.Size);
  SetFAttr(F, Archive);

  Remove('top');
  List('top', AnyFile);
end.
