{ D.5: a variable is disposed while a var parameter refers to it. }
program fault(output);
var p: ^integer;
procedure drop(var n: integer);
begin dispose(p) end;
begin
  new(p);
  drop(p^)
end.
