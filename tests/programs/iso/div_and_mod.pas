{ 6.7.2.2: div truncates, mod is never negative, and a sign applies to the whole term. }
program divmod(output);
const minus7 = -7;
var i, j: integer;
begin
  writeln(-7 mod 3:1, (-7) mod 3:2, minus7 mod 3:2, minus7 div 2:3, 7 div (-2):3);
  j := 3;
  for i := -4 to 4 do write(i mod j:2, i mod 4:2, i div j:3, i div 2:3, ';');
  writeln;
  i := -maxint; j := maxint;
  writeln(i mod j:1, (i + 1) mod j:2, (-1) mod j:11, i div (-1):11, (j - 1) mod j:11)
end.
