{ 6.10: program parameters take the arguments in order, skipping input and output. }
program positions(first, input, second, output, third);
var first, second, third: text; c: char;
begin
  rewrite(first); writeln(first, 'a'); reset(first);
  rewrite(second); writeln(second, 'b'); reset(second);
  reset(third); read(third, c); writeln(c, eof:5)
end.
