program Bisect(output);
function At(function f(x: real): real; x: real): real;
begin At := f(x) end;
begin
  writeln(At(exp, 0):4:1, At(sqrt, 9):4:1)
end.
