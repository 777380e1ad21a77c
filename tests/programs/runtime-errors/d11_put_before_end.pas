{ D.11: put, when the file is not at its end. }
program fault(output);
var f: file of integer;
begin
  rewrite(f); write(f, 1, 2); reset(f);
  put(f)
end.
