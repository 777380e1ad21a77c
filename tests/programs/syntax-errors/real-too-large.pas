program Slip(output);
var a, b: integer;
begin
  writeln(1e9999)
end.
