{ D.20: a variable made with tags is disposed without them. }
program fault(output);
type
  kind = (a, b);
  node = record case k: kind of a: (n: integer); b: (case t: Boolean of true, false: (c: char)) end;
var p: ^node;
begin
  new(p, a);
  dispose(p)
end.
