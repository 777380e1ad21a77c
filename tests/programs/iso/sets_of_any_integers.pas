{ 6.7.2.5: a constructor's members may lie far outside the set that it is compared with. }
program anyintegers(output);
var s: set of 1..5; i, j: integer;
begin
  s := [1, 5]; i := 40000; j := -i;
  writeln([i] <= s, s = [i], s >= [1, i], s <> [j], s <= [j..i], s + [i] >= s, s = s + [i..j]);
  i := i div 8000;
  writeln([i] <= s, s = [1, i], s = [i..i + 1], s <= [j, 1, i])
end.
