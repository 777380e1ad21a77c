{ D.55: the integer read does not fit its variable. }
program fault(input, output);
var month: 1..12;
begin
  read(month)
end.
