{ linelimit stops a program that writes too much. }
program limited(output);
var i: integer;
begin
  linelimit(output, 2);
  for i := 1 to 5 do writeln(i:1)
end.
