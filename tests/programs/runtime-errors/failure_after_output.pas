{ Actual parameters are evaluated from left to right (F.6), so f runs before the index fails. }
program after(output);
var i: integer; a: array [1..3] of integer;
function f: integer; begin writeln('f ran'); f := 1 end;
function g(a, b: integer): integer; begin g := a + b end;
begin
  i := 4; a[1] := 0;
  writeln(g(f, a[i]) + 1)
end.
