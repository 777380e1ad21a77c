{ 6.6.3.3: a var parameter is bound once, and is the variable itself. }
program varparameters(output);
type link = ^integer;
var a: array [1..3] of integer; i: integer; p, q, old: link;

procedure moveindex(var n: integer);
begin i := 3; n := 50 end;

procedure movepointer(var n: integer);
begin p := q; n := 60 end;

procedure both(var x, y: integer);
begin x := 1; y := 2; x := x + y; i := i * 10; write(x:1, y:3) end;

procedure passon(var n: integer);
  procedure inner;
  begin both(n, n) end;
begin inner end;

begin
  a[1] := 1; a[2] := 2; a[3] := 3; i := 1;
  moveindex(a[i]); writeln(a[1]:1, a[3]:2);
  new(p); new(q); old := p; q^ := 0; movepointer(p^); writeln(old^:1, p^:2);
  passon(i); writeln(i:3);
  dispose(old); dispose(q)
end.
