{ A file is read without a reset. }
program fault(output);
var f: text; c: char;
begin
  rewrite(f); writeln(f, 'x');
  read(f, c)
end.
