{ D.4: a copy of a disposed pointer is followed after its memory was reused. }
program fault(output);
var p, alias: ^integer;
begin
  new(p); alias := p; dispose(p); new(p); p^ := 1;
  writeln(alias^)
end.
