{ D.2: with no tag, the variant last assigned is the active one. }
program fault(output);
var r: record case Boolean of true: (n: integer); false: (c: char) end;
begin
  r.n := 65;
  writeln(r.c)
end.
