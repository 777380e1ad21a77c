{ D.14: a file that is being written is read. }
program fault(output);
var f: file of integer; n: integer;
begin
  rewrite(f); write(f, 1);
  read(f, n)
end.
