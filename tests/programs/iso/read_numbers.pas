{ 6.9.1, 6.9.2: numbers are read across blanks and lines, and stop at the first other character. }
program readnumbers(input, output);
var i, j, k: integer; x, y, z: real; c: char; a: array [1..3] of integer;
begin
  read(i, j, k); writeln(i:1, j:3, k:2);
  readln(i, c, j); writeln(i:1, c, j:1);
  readln(x, y, z); writeln(x:4:1, y:8:4, z:7:1);
  read(i, a[i]); writeln(a[2]:1); readln;
  read(x, c); writeln(x:3:1, c); readln; writeln(eof)
end.
