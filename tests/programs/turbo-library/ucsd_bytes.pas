{ UCSD's moveleft repeats a pattern where it overlaps, and scan searches in both directions. }
program UcsdBytes;
var
  Line: packed array[0..9] of Char;
begin
  Line := 'ab........';
  MoveLeft(Line[0], Line[2], 8);
  WriteLn(Line);
  Line := '0123456789';
  MoveRight(Line[0], Line[2], 8);
  WriteLn(Line);
  FillChar(Line, 3, '*');
  WriteLn(Line);
  WriteLn(Scan(10, = '4', Line[0]), ' ', Scan(10, <> '*', Line[0]), ' ', Scan(10, = 'z', Line[0]));
  WriteLn(Scan(-9, = '*', Line[9]));
end.
