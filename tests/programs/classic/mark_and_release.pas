{ release frees what was allocated since the mark, and nothing older. }
program marks(output);
type block = array [1..10] of integer;
var top, kept: ^integer; b: ^block; i, previous, reused: integer;
begin
  new(kept); kept^ := 0; previous := 0; reused := 0;
  for i := 1 to 10 do begin
    mark(top); new(b); b^[i] := i; kept^ := kept^ + b^[i];
    if ord(b) = previous then reused := reused + 1;
    previous := ord(b); release(top)
  end;
  writeln(kept^:1, reused:2)
end.
