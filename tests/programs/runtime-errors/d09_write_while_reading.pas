{ D.9: a file that is being read is written. }
program fault(output);
var f: text;
begin
  rewrite(f); reset(f);
  writeln(f, 'x')
end.
