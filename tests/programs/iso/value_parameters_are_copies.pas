{ 6.6.3.2: a value parameter keeps its value however the argument changes during the call. }
program copies(output);
type
  vector = array [1..50] of integer;
  box = record v: vector end;
  wide = set of 0..999;
var g: vector; b: box; s: wide; p: ^vector; f: file of vector; i: integer;

procedure bump;
begin g[1] := g[1] + 1 end;

procedure direct(v: vector);
begin g[1] := 2; write(v[1]:2) end;

procedure throughvar(v: vector; var w: vector);
begin w[1] := 3; write(v[1]:2) end;

procedure throughelement(v: vector; var n: integer);
begin n := 4; write(v[1]:2) end;

procedure throughcall(v: vector; procedure act);
begin act; write(v[1]:2) end;

procedure changesown(v: vector);
begin v[1] := 0; write(v[1]:2) end;

procedure disposes(v: vector);
begin p^[1] := 9; dispose(p); write(v[1]:2) end;

procedure moves(v: vector);
begin get(f); write(v[1]:2) end;

procedure others(r: box; t: wide);
begin b.v[1] := 9; s := []; write(r.v[1]:2, 999 in t:5) end;

begin
  for i := 1 to 50 do g[i] := i;
  direct(g); throughvar(g, g); throughelement(g, g[1]); throughcall(g, bump); changesown(g);
  new(p); p^ := g; disposes(p^);
  rewrite(f); bump; write(f, g); bump; write(f, g); reset(f); moves(f^);
  b.v := g; s := [999]; others(b, s);
  writeln
end.
