{ A cast of a value converts it; a cast of a variable reinterprets its bytes. }
program Casts;
type
  Colour = (Red, Green, Blue);
  Halves = record Low, High: Word end;
  Quad = array[0..3] of Byte;
  PWord = ^Word;
var l: LongInt; c: Char; i: Integer; s: Single; p: Pointer; w: Word;
begin
  i := -1; l := $12345678;
  WriteLn(Word(i), ' ', Byte(l), ' ', Char(65), ' ', Ord(Colour(2)), ' ', Boolean(1), ' ', Integer('a'));
  WriteLn(Halves(l).High, ' ', Quad(l)[1]);
  Halves(l).High := 0; Quad(l)[0] := 1; WriteLn(l);
  c := 'a'; Inc(Byte(c), 2); WriteLn(c);
  s := 1; WriteLn(Quad(s)[3]);
  p := @w; PWord(p)^ := 7; Word(p^) := Word(p^) * 6; WriteLn(w, ' ', p = Addr(w))
end.
