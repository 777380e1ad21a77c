{ Each kind of item, with and without a width, in statements that become one call. }
program WriteInOneCall(output);
const Wide = 7; Mark = '%'; Title = '50% off';
var n, w: integer; x: real; b: Boolean; c: char; word: packed array [1..4] of char;
begin
  n := -42; w := 6; x := 2.5; b := true; c := 'c'; word := 'a%db';
  writeln(n, '|', n:1, '|', n:5, '|', n:w, '|', n:Wide);
  writeln(x:1:1, '|', x:8:3, '|', x:w:w - 4, '|', x:12);
  writeln(b, '|', b:6, '|', b:2, '|', not b:w);
  writeln(c, '|', c:3, '|', c:w, '|', Mark, '%', '%d':4, '|', 'x':3);
  writeln(word, '|', word:6, '|', word:2, '|', word:w, '|', Title, '|', Title:3, '|', 'cut':2);
  writeln('only', ' ', 'text: 100%');
  writeln('far':20, '|')
end.
