{ D.16: read at the end of a file. }
program fault(output);
var f: file of integer; n: integer;
begin
  rewrite(f); write(f, 1); reset(f); read(f, n);
  read(f, n)
end.
