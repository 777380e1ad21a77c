{ 6.10: with no argument, a program parameter is the file of its own name. }
program defaults(output, notes, alias);
var notes, alias: text; n: integer;
begin
  rewrite(notes); writeln(notes, 314); reset(notes);
  reset(alias); read(alias, n); writeln(n:1)
end.
