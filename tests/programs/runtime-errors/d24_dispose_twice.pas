{ D.24: dispose of a pointer that an earlier dispose left undefined. }
program fault(output);
var p: ^integer;
begin
  new(p); dispose(p);
  dispose(p)
end.
