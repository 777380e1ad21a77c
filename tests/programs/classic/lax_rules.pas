{ Rules that old compilers did not enforce: the program runs as it did there. }
program lax;
type
  kind = (a, b, c);
  partial = record case k: kind of a: (n: integer); b: (ch: char) end;
var i: integer; r: packed record count: integer; flag: Boolean end; v: partial;

procedure outerloop;
begin for i := 1 to 3 do write(i:2) end;

procedure skipping;
var j: integer;
begin
  for j := 1 to 6 do begin write(j:2); j := j + 1 end
end;

procedure bump(var n: integer);
begin n := n + 1 end;

function silent: integer;
begin write(' silent') end;

begin
  outerloop; skipping;
  r.count := 8; bump(r.count); v.k := a; v.n := r.count; write(v.n:2);
  i := silent;
  writeln
end.
