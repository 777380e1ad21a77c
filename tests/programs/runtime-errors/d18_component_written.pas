{ D.18: a value that does not fit the file's component type. }
program fault(output);
var f: file of 0..9; i: integer;
begin
  rewrite(f); i := 10;
  write(f, i)
end.
