{ 6.7.2.2: maxint follows --integer-bits. }
program bits16(output);
var i, n: integer;
begin
  n := 0;
  for i := maxint - 1 to maxint do n := n + 1;
  writeln(maxint:1, n:2, sqr(181):6, (-maxint) mod 10:2, trunc(32767.5):6)
end.
