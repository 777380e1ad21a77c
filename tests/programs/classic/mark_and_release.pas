{ release frees what was allocated since the mark, and nothing older. }
program marks(output);
type block = array [1..100000] of integer;
var top, kept: ^integer; b: ^block; i: integer;
begin
  new(kept); kept^ := 0;
  for i := 1 to 100000 do begin { 40 GB, unless it is given back }
    mark(top); new(b); b^[i] := 1; kept^ := kept^ + b^[i]; release(top)
  end;
  writeln(kept^:1)
end.
