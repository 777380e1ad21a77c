{ A width of 64 bits is too wide for a format, so each item has a call of its own. }
program WideFieldWidths(input, output);
var w: integer; x: real; word: packed array [1..2] of char;
begin
  read(w); x := 1.5; word := 'ab';
  writeln(1:w, x:w:1, x:2 * w, true:w, 'c':w, 'text':w, word:w)
end.
