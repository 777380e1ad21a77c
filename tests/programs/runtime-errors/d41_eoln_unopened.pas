{ D.41: eoln of a file that is undefined. }
program fault(output);
var f: text;
begin
  writeln(eoln(f))
end.
