{ D.52: the initial value does not fit the control variable. }
program fault(output);
var d: 1..9; i: integer;
begin
  i := 0;
  for d := i to 5 do writeln(d)
end.
