{ Text by number: writes a table of integers and reals, and reads it back. }
program TextNumbers(output, first);

const Rows = 400000;

var first: text; seed, row, number, key, checksum: integer; price, weight, total: real;

begin
  seed := 1;
  rewrite(first);
  for row := 1 to Rows do
  begin
    seed := (seed * 2045 + 1) mod 1048576;
    writeln(first, row:7, seed * 1000 - 500000000:12, seed / 100:10:2, ' ', seed / 8 - 999:1:4)
  end;
  reset(first);
  checksum := 0; total := 0;
  for row := 1 to Rows do
  begin
    readln(first, number, key, price, weight);
    checksum := (checksum + number + abs(key)) mod 1000003;
    total := total + price - weight
  end;
  writeln(checksum:1, ' ', total / Rows:1:3)
end.
