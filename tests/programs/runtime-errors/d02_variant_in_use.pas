{ D.2: a variant changes while a var parameter refers into it. }
program fault(output);
var r: record case k: Boolean of true: (n: integer); false: (c: char) end;
procedure change(var n: integer);
begin r.k := false end;
begin
  r.k := true; r.n := 1;
  change(r.n)
end.
