program numbers(output);
const sys$size = 17B; $tag = $FF;
begin
  writeln(sys$size:1, 0FFH:4, $tag:4, 16#1F:3, 2#101:2, 36#z:3);
  writeln(2.:4:1, 1.e2:6:1, 6div 2:2, 2 * -3:3)
end.
