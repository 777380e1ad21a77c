{ D.40: eof of a file that is undefined. }
program fault(output);
var f: file of real;
begin
  writeln(eof(f))
end.
