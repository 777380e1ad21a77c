{ 6.7.2.2: with 64 bits, literals, products, transfers and input all have the full range. }
program bits64(input, output);
var i, n: integer; small: 0..100000;
begin
  n := 1;
  for i := 1 to 20 do n := n * i;
  small := 100000;
  writeln(maxint:1, n:20, small * small:12, 65536 * 65536:11);
  read(n); writeln(n:1, n mod 10000000000:11, round(1e15):17, abs(n):20);
  n := 0;
  for i := maxint - 1 to maxint do n := n + 1;
  writeln(n:1)
end.
