{ Each operator on 64-bit integers that are known only at run time. }
program WideArithmetic(input, output);
var a, b, n: integer; x: real;
begin
  read(a, b, n, x);
  writeln(a - b:1);
  writeln(-a:1);
  writeln(a div b:1, ' ', (-a) div b:1);
  writeln(a mod b:1, ' ', (-a) mod b:1);
  writeln(sqr(n):1, ' ', pred(a):1);
  writeln(round(x):1, ' ', round(-x):1);
  writeln(sqr(x - 5000000000):1:2)
end.
