{ Reading goes on past the end of the input. }
program fault(input, output);
var i: integer;
begin
  readln(i); writeln(i:1);
  readln(i)
end.
