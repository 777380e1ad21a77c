{ 6.7.2.4, 6.7.2.5: the operators on small sets, at the edges of a machine word. }
program setops(output);
type bits = set of 0..63;
var a, b: bits; i, j: integer; truth: set of Boolean;

procedure show(s: bits);
var i: integer;
begin write('['); for i := 0 to 63 do if i in s then write(i:3); writeln(']') end;

begin
  a := [0, 30..33, 63]; b := [31, 32, 62, 63];
  show(a + b); show(a * b); show(a - b); show([]);
  writeln(a = b, a <> b:6, a * b <= a:6, a >= b:6, [] <= a:6, [] = []:6);
  i := 5; j := 3; show([i..j]); show([j..i, i + j, j]);
  i := 0; j := 63; writeln([i..j] >= a + b);
  i := -1; j := 64; writeln(i in a, j in a:6, maxint in a:6, i in []:6);
  truth := [i < j]; writeln(true in truth, false in truth:6)
end.
