{ D.6: a file moves while a var parameter refers to its buffer. }
program fault(output);
var f: file of integer;
procedure advance(var n: integer);
begin n := 1; put(f) end;
begin
  rewrite(f);
  advance(f^)
end.
