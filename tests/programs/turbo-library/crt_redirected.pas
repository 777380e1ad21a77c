{ Redirected, Crt writes plain text, follows the cursor, and takes keys from the input. }
program CrtRedirected;
uses Crt;
var
  N: Integer;
  Key: Char;
begin
  TextColor(Yellow);
  TextBackground(Blue);
  ClrScr;
  GotoXY(10, 3); Write('Name');
  GotoXY(20, 3); Write('Score');
  GotoXY(10, 4); Write('Total');
  while WhereX < 20 do Write('.');
  WriteLn(TextAttr, ' ', WhereY);

  Key := ReadKey;
  WriteLn(Key, ' ', Ord(ReadKey));
  ReadLn(N);
  WriteLn(N);
  while KeyPressed do Write(ReadKey);
  WriteLn;

  { The input has ended, and none of these may hang. }
  repeat until KeyPressed;
  while KeyPressed do Key := ReadKey;
  repeat until ReadKey = #27;
  repeat until ReadKey = #13;
  WriteLn(Eof);
end.
