{ An integer in the input is above maxint. }
program fault(input, output);
var i: integer;
begin
  read(i)
end.
