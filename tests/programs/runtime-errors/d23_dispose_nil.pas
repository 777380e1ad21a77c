{ D.23: dispose of nil. }
program fault(output);
var p: ^integer;
begin
  p := nil;
  dispose(p)
end.
