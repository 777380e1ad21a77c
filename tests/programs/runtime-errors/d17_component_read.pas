{ D.17: a component that does not fit the variable it is read into. }
program fault(output);
var f: file of integer; d: 0..9;
begin
  rewrite(f); write(f, 10); reset(f);
  read(f, d)
end.
