program Slip(output);
var a, b: integer;
begin
  a := 123456789012345678901234567890
end.
