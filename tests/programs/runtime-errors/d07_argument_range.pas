{ D.7: a value argument outside the type of its parameter. }
program fault(output);
type digit = 0..9;
var i: integer;
procedure show(d: digit);
begin writeln(d) end;
begin
  i := 10;
  show(i)
end.
