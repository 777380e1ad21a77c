{ The orders of evaluation in docs/implementation-defined.md, and a parameter that is no file. }
program ChoicesOfOrder(output, count);
var
  count: integer;
  grid: array [1..9, 1..9] of integer;
  members: set of 1..9;

function Noted(n: integer): integer;
begin
  write(n:2); Noted := n
end;

procedure Take(a: integer; var b: integer; c: integer);
begin
  b := a + c
end;

begin
  grid[Noted(1), Noted(2)] := Noted(3) - Noted(4); writeln;
  members := [Noted(1), Noted(2)..Noted(3), Noted(4)]; writeln;
  Take(Noted(1), grid[Noted(2), Noted(3)], Noted(4)); writeln;
  count := grid[1, 2] + grid[2, 3];
  writeln(count:2, members = [1..4])
end.
