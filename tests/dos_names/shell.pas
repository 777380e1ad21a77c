{ Does what each line of its input says, and answers with a line: the result, or `error N`. }
program Shell;
{$I-}
uses Dos;
var
  Line, Command, Name, Other, Answer: string;
  Held: file;
  HeldText: Text;

function NextWord: string;
var Blank: Integer;
begin
  Blank := Pos(' ', Line + ' ');
  NextWord := Copy(Line, 1, Blank - 1);
  Delete(Line, 1, Blank);
end;

procedure OnText;
var T: Text;
begin
  Assign(T, Name);
  if Command = 'write' then begin Rewrite(T); Write(T, Other); Close(T) end
  else if Command = 'append' then begin Append(T); Write(T, Other); Close(T) end
  else if Command = 'read' then begin Reset(T); Read(T, Answer); Close(T) end
  else if Command = 'erase' then Erase(T)
  else if Command = 'rename' then Rename(T, Other)
  else if Command = 'protect' then SetFAttr(T, ReadOnly)
  else if Command = 'stamp' then SetFTime(T, $21210000)
  else Halt(2);
end;

{ With the default FileMode, which opens for update. }
procedure OnRecords;
var F: file of Char; C: Char;
begin
  Assign(F, Name);
  Reset(F);
  if Command = 'peek' then begin Read(F, C); Answer := C end
  else if Command = 'patch' then begin Seek(F, 1); Write(F, Other[1]) end
  else Truncate(F);
  Close(F);
end;

{ With FileMode 0, unless another is given. }
procedure Hold;
begin
  Assign(Held, Name);
  if Other <> '' then FileMode := Ord(Other[1]) - Ord('0') else FileMode := 0;
  Reset(Held, 1);
  FileMode := 2;
end;

procedure List;
var Found: SearchRec;
begin
  FindFirst(Name, AnyFile, Found);
  Answer := '';
  if Other <> '' then ChDir(Other);
  while DosError = 0 do
  begin
    Answer := Answer + '[' + Found.Name + ']';
    FindNext(Found);
  end;
  if DosError = 18 then DosError := 0;
end;

procedure Obey;
var Short: string[20];
begin
  if (Command = 'peek') or (Command = 'patch') or (Command = 'empty') then OnRecords
  else if Command = 'hold' then Hold
  else if Command = 'held' then Str(FileSize(Held), Answer)
  else if Command = 'get' then begin Answer := '?'; BlockRead(Held, Answer[1], 1) end
  else if Command = 'put' then BlockWrite(Held, Name[1], Length(Name))
  else if Command = 'follow' then begin Assign(HeldText, Name); Reset(HeldText) end
  else if Command = 'more' then Read(HeldText, Answer)
  else if Command = 'cd' then ChDir(Name)
  else if Command = 'md' then MkDir(Name)
  else if Command = 'rd' then RmDir(Name)
  else if Command = 'pwd' then GetDir(Ord(Name[1]) - Ord('@'), Answer)
  else if Command = 'pwd20' then begin GetDir(0, Short); Answer := Short end
  else if Command = 'expand' then Answer := FExpand(Name)
  else if Command = 'search' then Answer := FSearch(Name, Other)
  else if Command = 'list' then List
  else if Command = 'room' then Str(Ord(DiskFree(Ord(Name[1]) - Ord('@')) > 0), Answer)
  else if Command = 'exec' then Exec(Name, Other + ' ' + Line)
  else OnText;
end;

procedure Handle;
var Number: Integer;
begin
  Command := NextWord; Name := NextWord; Other := NextWord;
  Answer := 'ok';
  DosError := 0;
  Obey;
  Number := IOResult + DosError;
  if Number = 0 then WriteLn(Answer) else WriteLn('error ', Number);
end;

begin
  Line := ParamStr(1) + ' ' + ParamStr(2) + ' ' + ParamStr(3);
  if ParamCount > 0 then Handle
  else
    while not Eof do
    begin
      ReadLn(Line);
      Handle;
    end;
end.
