{ 6.6.3.7, 6.6.3.8: conformant arrays of two dimensions, passed on whole and by row. }
program matrices(output);
var m, n: array [0..1, 5..7] of integer; i, j: integer;

procedure showrow(var r: array [lo..hi: integer] of integer);
var i: integer;
begin for i := lo to hi do write(r[i]:3); write(';') end;

procedure show(var a: array [top..bottom: integer] of array [left..right: integer] of integer;
               procedure each(var r: array [l..h: integer] of integer));
var i: integer;
begin for i := top to bottom do each(a[i]); writeln(right - left + 1:2) end;

procedure copyflipped(var source, target: array [r1..r2: integer; c1..c2: integer] of integer);
begin
  target := source;
  target[r1] := source[r2]; target[r2] := source[r1]; target[r2, c2] := c1;
  show(target, showrow)
end;

begin
  for i := 0 to 1 do for j := 5 to 7 do m[i, j] := 10 * i + j;
  show(m, showrow); copyflipped(m, n)
end.
