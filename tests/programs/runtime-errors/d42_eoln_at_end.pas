{ D.42: eoln at the end of a file. }
program fault(output);
var f: text;
begin
  rewrite(f); writeln(f); reset(f); readln(f);
  writeln(eoln(f))
end.
