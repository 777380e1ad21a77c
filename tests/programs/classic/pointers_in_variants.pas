{ A pointer that is read from another variant leads to the same variable, under its own type. }
program Test(output);
type
  first = record x: integer end;
  second = record y: integer end;
  either = record case boolean of true: (p: ^first); false: (q: ^second) end;
var table: array [0..1] of either;
procedure Try(i, j: integer);
begin
  new(table[i].p);
  with table[i].p^, table[j].q^ do begin x := 1; y := 2; writeln(x:1) end
end;
begin Try(0, 0) end.
