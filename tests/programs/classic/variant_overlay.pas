{ One variant is written and another read, as TeX does with its memory words. }
program overlay(output);
type
  byte = 0..255;
  view = 1..3;
  word = packed record case view of
    1: (int: integer);
    2: (b0, b1, b2, b3: byte);
    3: (chars: packed array [1..4] of char)
  end;
var w, copy: word;
begin
  w.int := 16909060; writeln(w.b0 + w.b1 + w.b2 + w.b3:1);
  w.b0 := 65; w.b1 := 66; w.b2 := 66; w.b3 := 65;
  copy.int := w.int; writeln(copy.chars, copy.int:11)
end.
