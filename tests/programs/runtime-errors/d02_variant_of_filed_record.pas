{ D.2, D.43: a record that goes into a file loses its old variant like any other. }
program filed(output);
type r = record case t: Boolean of true: (a: integer); false: (b: integer) end;
var f: file of r; v: r;
begin
  v.t := true; v.a := 1; rewrite(f); write(f, v); reset(f); read(f, v);
  v.t := false;
  writeln(v.b)
end.
