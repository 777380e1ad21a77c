{ 6.6.5.2, 6.9.1, 6.9.3: read and write access their file once, whatever their arguments do. }
program once(output);
var f: array [1..2] of text; g: array [1..2] of file of integer; i, n: integer;

function switch: integer;
begin i := 2; write('switch '); switch := 7 end;

begin
  rewrite(f[1]); rewrite(f[2]); rewrite(g[1]); rewrite(g[2]);
  i := 1; writeln(f[i], 2, switch, 8);
  i := 1; write(g[i], 2, switch, 9);
  reset(f[1]); reset(f[2]); reset(g[1]); reset(g[2]);
  writeln(eof(f[2]), eof(g[2]):5);
  i := 1; readln(f[i], i, n, n); write(n:1);
  i := 1; read(g[i], i, n, n); writeln(n:2)
end.
