program PassedRootAndLogarithm(output);
procedure show(function f(x: real): real; x: real);
begin writeln(f(x):1:4) end;
begin
  show(sqrt, 6.25);
  show(ln, 2)
end.
