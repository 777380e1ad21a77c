{ 6.4.2.3: enumerations, also those declared inside records, arrays and sets. }
program enumerations(output);
type
  day = (mon, tue, wed, thu, fri, sat, sun);
  shirt = record size: (small, medium, large) end;
  single = (only);
var
  d: day; s: shirt; o: single;
  grid: array [(north, south)] of (empty, full);
  flags: set of (bold, italic);
begin
  for d := sun downto mon do write(ord(d):2);
  writeln;
  s.size := succ(small); grid[north] := full; grid[south] := pred(full);
  flags := [italic]; o := only;
  writeln(ord(s.size):1, ord(grid[north]):2, ord(grid[south]):2, ord(o):2);
  writeln(bold in flags, s.size < large:6, pred(sat) = fri:6, mon >= tue:6)
end.
