{ The argument of a required function is outside its domain. }
program fault(output);
var x: real;
begin
  x := -1;
  writeln(sqrt(x))
end.
