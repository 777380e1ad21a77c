{ D.21: dispose has fewer tags than new had. }
program fault(output);
type
  kind = (a, b);
  node = record case k: kind of a: (n: integer); b: (case t: Boolean of true, false: (c: char)) end;
var p: ^node;
begin
  new(p, b, true);
  dispose(p, b)
end.
