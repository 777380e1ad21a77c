{ D.2: assigning a whole array changes a variant to which a var parameter refers. }
program replaced(output);
type r = record case t: Boolean of true: (a: integer); false: (b: char) end;
var x, y: array [1..2] of r;
procedure overwrite(var n: integer);
begin x := y end;
begin
  x[2].t := true; y[2].t := false;
  overwrite(x[2].a)
end.
