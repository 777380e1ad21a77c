{ D.57: read, when the buffer variable is undefined. }
program fault(output);
var f: file of integer; n: integer;
begin
  rewrite(f); reset(f);
  read(f, n)
end.
