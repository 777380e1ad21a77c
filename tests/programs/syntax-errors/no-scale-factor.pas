program Slip(output);
var a, b: integer;
begin
  writeln(2.5e-a)
end.
