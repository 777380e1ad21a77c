{ A file that is assigned to the keyboard gives one key at a time, with no Reset. }
program AssignKeyboard;
uses Crt, Turbo3;
var
  Keys: Text;
  First, Second: Char;
begin
  AssignKbd(Keys);
  Read(Keys, First, Second);
  WriteLn(Second, First);
end.
