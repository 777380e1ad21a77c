{ D.49: a value outside the variable's subrange. }
program fault(output);
var letter: 'a'..'z'; c: char;
begin
  c := 'A';
  letter := c
end.
