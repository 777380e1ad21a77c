{ Actual parameters are evaluated from left to right (F.6), so f never runs. }
program before(output);
var z: integer;
function f: integer; begin writeln('f ran'); f := 1 end;
function g(a, b: integer): integer; begin g := a + b end;
begin
  z := 0;
  writeln(g(10 div z, f))
end.
