{ D.10: a file is written before any rewrite. }
program fault(output);
var f: file of integer;
begin
  write(f, 1)
end.
