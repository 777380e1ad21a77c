{ D.25: a variable made with tags is used as a whole. }
program fault(output);
type
  kind = (a, b);
  node = record case k: kind of a: (n: integer); b: (case t: Boolean of true, false: (c: char)) end;
var p: ^node; copy: node;
begin
  new(p, a); p^.k := a; p^.n := 1;
  copy := p^
end.
