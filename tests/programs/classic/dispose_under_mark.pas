{ Dispose and release in one program leave the older variables alone. }
program DisposeUnderMark(output);
var kept, top, p: ^integer;
begin
  new(kept); kept^ := 1;
  mark(top);
  new(p); p^ := 2; write(p^:2); dispose(p);
  new(p); p^ := 3; write(p^:2);
  release(top);
  new(p); p^ := 4;
  writeln(p^:2, kept^:2)
end.
