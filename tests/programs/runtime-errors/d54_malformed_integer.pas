{ D.54: the input is not an integer. }
program fault(input, output);
var i: integer;
begin
  read(i)
end.
