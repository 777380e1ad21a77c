{ D.5: a variable is disposed inside a with statement that refers to it. }
program fault(output);
type cell = record n: integer end;
var p: ^cell;
begin
  new(p);
  with p^ do
    dispose(p)
end.
