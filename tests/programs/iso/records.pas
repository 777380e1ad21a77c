{ 6.4.3.3: nested and empty records, copied whole. }
program records(output);
type
  nothing = record end;
  point = record x, y: integer; end;
  shape = record corner: array [1..2] of point; gap: nothing; tag: packed array [1..2] of char end;
var a, b: shape; n: array [1..3] of nothing; p: ^nothing;

procedure ignore(var e: nothing);
begin writeln('empty') end;

begin
  a.corner[1].x := 1; a.corner[1].y := 2; a.corner[2] := a.corner[1]; a.tag := 'ok';
  b := a; a.corner[2].y := 9;
  writeln(a.corner[2].y:1, b.corner[2].y:2, b.tag:3);
  n[1] := n[2]; ignore(n[3]);
  new(p); ignore(p^); dispose(p)
end.
