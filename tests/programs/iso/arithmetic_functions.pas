{ 6.6.6.2, 6.6.6.3: the arithmetic and transfer functions. }
program functions(output);
var i: integer; x: real;
begin
  i := -7; x := -2.5;
  writeln(abs(i):1, sqr(i):3, abs(x):4:1, sqr(x):5:2, abs(-maxint):11, sqr(46340):11);
  writeln(sqrt(2):8:6, exp(1):9:6, ln(10):9:6, sin(1):9:6, cos(1):9:6, 4 * arctan(1):9:6);
  writeln(trunc(x):1, round(x):3, trunc(-x):2, round(-x):2, round(0.5):2, round(-0.4):2);
  x := maxint; writeln(trunc(x + 0.9):1, round(-x - 0.4):12);
  writeln(odd(i), odd(0):6, odd(maxint):6, ord(i):3, succ(i):3, pred(i):3, succ(false):5)
end.
