{ 6.4.3.5, 6.6.5.2: files of simple and structured components. }
program typedfiles(output);
type entry = record key: char; values: array [1..2] of real; marks: set of 0..99 end;
var numbers: file of integer; reals: file of real; entries: file of entry;
  e: entry; i, sum: integer; x: real;
begin
  rewrite(numbers); write(eof(numbers)); reset(numbers); writeln(eof(numbers):5);
  rewrite(numbers);
  for i := 1 to 20000 do write(numbers, i, -1);
  reset(numbers); sum := 0;
  while not eof(numbers) do begin read(numbers, i); sum := sum + i end;
  reset(numbers); read(numbers, x); writeln(sum:1, x:4:1);
  rewrite(reals); write(reals, 3, 0.5); reset(reals); read(reals, x); writeln(x + reals^:3:1);
  e.key := 'k'; e.values[1] := 1; e.values[2] := 2; e.marks := [99];
  rewrite(entries); write(entries, e); e.key := 'm'; write(entries, e);
  reset(entries); read(entries, e);
  writeln(e.key, entries^.key, entries^.values[2]:4:1, 99 in e.marks:5)
end.
