program Slip(output);
var a, b: integer;
begin
  writeln((a + b) * 2;
end.
