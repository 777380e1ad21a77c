{ 6.8.3.10: with binds its records once, and the innermost field wins. }
program withs(output);
type link = ^node; node = record x: integer; inner: record x, y: integer end; next: link end;
var a: array [1..2] of node; p, first: link; i, x: integer;

function pick: integer;
begin write('pick '); pick := 2 end;

begin
  x := 0; i := 1; a[2].x := 0;
  with a[i] do begin i := 2; x := 11 end;
  with a[pick], inner do begin x := 21; y := 22 end;
  with a[pick] do ;
  writeln(x:1, a[1].x:3, a[2].x:2, a[2].inner.x:3, a[2].inner.y:3);
  new(p); first := p;
  with p^ do begin new(next); p := next; x := 1; with next^ do x := 2 end;
  writeln(first^.x:1, p^.x:2);
  dispose(first); dispose(p)
end.
