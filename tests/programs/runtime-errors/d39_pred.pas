{ D.39: pred of the first value. }
program fault(output);
var b: Boolean;
begin
  b := false;
  writeln(pred(b))
end.
