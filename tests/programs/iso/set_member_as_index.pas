{ 6.7.1: a value may be both the member of a set and an index, with no warning from C. }
program members(output);
type colour = (red, green, blue);
var chosen: set of colour; marks: array [colour] of Boolean; c: colour; n: integer;

procedure choose;
begin chosen := chosen + [c]; marks[c] := true end;

begin
  chosen := []; n := trunc(exp(1));
  c := red; while ord(c) < n do begin choose; c := succ(c) end;
  writeln(green in chosen, marks[green], blue in chosen)
end.
