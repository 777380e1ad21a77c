{ Constants keep their names, and literals their spelling. }
program Constants(output);
const
  Rows = 3;    { of the grid }
  Columns = 4;

  Tiny = 1.0e-6;
  Greeting = 'it''s here';
  Star = '*';
type
  Colour = (Red, Green, Blue);
  Digit = 0..9;
  Grid = array [1..Rows, 0..Columns] of Digit;
  Counts = array [Colour] of integer;
  Word8 = packed array [1..8] of char;
var g: Grid; c: Counts; w: Word8;
begin
  g[Rows, 0] := 7;
  c[succ(Red)] := ord(Blue);
  w := 'abcdefgh';
  writeln(Greeting, Star, Tiny:8:6, w)
end.
