{ UCSD: moving, filling and scanning characters. }
program bytes;
var a: packed array [0..7] of char; s: string;
begin
  fillchar(a, sizeof(a), '.'); a[0] := 'a'; a[1] := 'b';
  moveleft(a[0], a[2], 4); writeln(a);  { from the left, so the pattern repeats }
  a := '12345678'; moveright(a[0], a[2], 4); writeln(a);
  s := '   two words';
  writeln(scan(length(s), <> ' ', s[1]), ' ', scan(-length(s), = ' ', s[length(s)]), ' ',
          scan(5, = '?', s[1]))
end.
