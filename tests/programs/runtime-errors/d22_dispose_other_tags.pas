{ D.22: dispose names another variant than new did. }
program fault(output);
type
  kind = (a, b);
  node = record case k: kind of a: (n: integer); b: (case t: Boolean of true, false: (c: char)) end;
var p: ^node;
begin
  new(p, a);
  dispose(p, b)
end.
