{ D.12: put leaves the buffer undefined, so a second put has nothing to write. }
program fault(output);
var f: file of integer;
begin
  rewrite(f); f^ := 1; put(f);
  put(f)
end.
