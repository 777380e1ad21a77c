{ A width of 64 bits is too wide for a format, so each item has a call of its own. }
program WideFieldWidths;
var W: Int64; Big: QWord; D: Double; S: string; Letters: array[1..2] of Char; Small: Cardinal;
begin
  Read(W); Big := 7; D := 1.5; S := 'str'; Letters := 'ab'; Small := 4000000000;
  WriteLn(1:W, Big:W, D:W:1, True:W, 'c':W, 'text':W, S:W, Letters:W);
  Write(Letters); WriteLn;
  WriteLn(Small, ' ', Big, ' ', W, ' ', D:0:1)
end.
