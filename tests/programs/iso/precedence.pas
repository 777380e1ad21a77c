{ 6.7.1: Pascal's four levels of precedence, where C's differ. }
program precedence(output);
var a, b, c: integer; p, q: Boolean; x: real;
begin
  a := 20; b := 6; c := 4; p := true; q := false; x := 8;
  writeln(a - b - c:1, a - (b - c):3, a div b * c:3, a div (b * c):2, a * (b mod c):3, -a + b:4);
  writeln(-(-a):1, a - (-b):3, -(a + b):4, +a:3, x / c / 2:4:1, x / (c / 2):4:1, a / b * 3:5:1);
  writeln(p or q and q, (p or q) and q:6, not p and q:6, not (p and q):6, not p = q:6);
  writeln(p = q or p, q = q and q:6, q < p:6, p <= q:6, (a < b) = (b < c):6, a + b in [26]:6);
  writeln(ord(p) + ord(a > b):1, not not p:5)
end.
