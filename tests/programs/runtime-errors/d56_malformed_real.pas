{ D.56: the input is not a number. }
program fault(input, output);
var x: real;
begin
  read(x)
end.
