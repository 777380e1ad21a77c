program Slip(output);
var a, b: integer;
begin
  writeln(1e999)
end.
