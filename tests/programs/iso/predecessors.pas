{ pred of values that might have been the first of their types. }
program Predecessors(input, output);
var c: char; b: Boolean;
begin
  read(c);
  b := c = 'b';
  writeln(pred(c), ord(pred(b)):2)
end.
