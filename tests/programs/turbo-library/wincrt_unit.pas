{ WinCrt is Crt, with a cursor that counts from 0. DoneWinCrt ends the program. }
program WinCrtUnit;
uses WinCrt, Strings;
var
  Line: array[0..20] of Char;
  Count: Word;
begin
  StrCopy(WindowTitle, 'Title');
  ScreenSize.Y := 200;
  InitWinCrt;
  ScrollTo(0, 0);
  CursorTo(4, 2);
  WriteChar('>');
  WriteLn(Cursor.X, ' ', Cursor.Y, ' ', WhereY);
  Count := ReadBuf(Line, SizeOf(Line));
  WriteBuf(Line, Count - 2);
  WriteLn(' ', Count);
  DoneWinCrt;
  WriteLn('not reached');
end.
