{ 6.2.3.2: each activation has its own local file. }
program localfiles(output);
var i, total: integer;

function echo(n: integer): integer;
var f: file of integer; below: integer;
begin
  rewrite(f); write(f, n);
  if n mod 10 > 0 then below := echo(n - 1) else below := 0;
  reset(f); echo := f^ + below
end;

begin
  total := 0;
  for i := 1 to 500 do total := total + echo(4);
  writeln(total:1)
end.
