{ Floating-point array loops: matrix products, and heat spreading over a plate. }
program RealArrays(output);

const Size = 200;

type Matrix = array [1..Size, 1..Size] of real;

var a, b, c: Matrix; i, j, pass: integer;

procedure Multiply(var left, right, product: Matrix);
var i, j, k: integer; sum: real;
begin
  for i := 1 to Size do
    for j := 1 to Size do
    begin
      sum := 0;
      for k := 1 to Size do sum := sum + left[i, k] * right[k, j];
      product[i, j] := sum
    end
end;

procedure Relax(var before, after: Matrix);
var i, j: integer;
begin
  for i := 2 to Size - 1 do
    for j := 2 to Size - 1 do
      after[i, j] :=
        0.25 * (before[i - 1, j] + before[i + 1, j] + before[i, j - 1] + before[i, j + 1])
end;

function Trace(var m: Matrix): real;
var i: integer; sum: real;
begin
  sum := 0;
  for i := 1 to Size do sum := sum + m[i, i];
  Trace := sum
end;

begin
  for i := 1 to Size do
    for j := 1 to Size do
    begin
      a[i, j] := (i * j mod 17) / 16;
      b[i, j] := ((i + j) mod 5) / 400
    end;
  for pass := 1 to 20 do
  begin
    Multiply(a, b, c);
    Multiply(c, b, a)
  end;
  writeln(Trace(a):1:4);
  for i := 1 to Size do a[1, i] := 100;
  c := a;
  for pass := 1 to 3000 do
  begin
    Relax(a, c);
    Relax(c, a)
  end;
  writeln(Trace(a):1:4)
end.
