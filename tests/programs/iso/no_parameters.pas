{ 6.10: a program needs no parameters, and may then define input and output itself. }
program quiet;
var output: text; input: integer;
begin
  rewrite(output); writeln(output, 5); reset(output); read(output, input);
  case input of 5: end { any other value is an error }
end.
