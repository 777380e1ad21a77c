{ D.2: a field of a variant that the tag does not select. }
program fault(output);
var r: record case k: Boolean of true: (n: integer); false: (c: char) end;
begin
  r.k := false; r.c := 'c';
  writeln(r.n)
end.
