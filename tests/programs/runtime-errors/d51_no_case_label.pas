{ D.51: no case label matches. }
program fault(output);
var i: integer;
begin
  i := 3;
  case i of 1, 2: writeln('low'); 4: writeln('high') end
end.
