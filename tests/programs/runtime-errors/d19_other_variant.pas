{ D.19: a variant other than the one given to new becomes active. }
program fault(output);
type
  kind = (a, b);
  node = record case k: kind of a: (n: integer); b: (case t: Boolean of true, false: (c: char)) end;
var p: ^node;
begin
  new(p, a);
  p^.k := b
end.
