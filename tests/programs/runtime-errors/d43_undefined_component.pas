{ D.43: a copy of a record has the same undefined fields. }
program fault(output);
var r, s: record x, y: real end;
begin
  r.x := 1; s := r;
  writeln(s.x + s.y)
end.
