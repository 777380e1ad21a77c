{ D.53: the final value does not fit the control variable. }
program fault(output);
var d: 1..9; i: integer;
begin
  i := 10;
  for d := 1 to i do writeln(d)
end.
