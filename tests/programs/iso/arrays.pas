{ 6.4.3.2, 6.5.3.2: index types of every kind, both notations, and whole-array copies. }
program arrays(output);
type row = array [-2..2] of integer; suit = (clubs, hearts);
var
  m, copy: array [1..3] of row; line: row;
  cube: packed array [Boolean, suit, 'a'..'c'] of 0..99;
  top: array [2147483646..maxint] of char;
  bottom: array [-maxint..-2147483646] of char;
  i, j: integer;
begin
  for i := 1 to 3 do for j := -2 to 2 do m[i, j] := 10 * i + j;
  copy := m; line := m[2]; m[2] := m[3]; m[3][-2] := 0; m[1] := m[1];
  writeln(m[1, 0]:1, m[2][-2]:3, m[3, -2]:3, copy[3, -2]:3, line[2]:3);
  cube[true, hearts, 'c'] := 99; cube[false][clubs, 'a'] := 1;
  writeln(cube[1 < 2][hearts]['c'] + cube[false, clubs]['a']:1);
  i := maxint; top[i] := 't'; top[i - 1] := 's'; bottom[-i] := 'b';
  writeln(top[maxint], top[2147483646], bottom[-maxint])
end.
