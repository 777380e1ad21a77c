program Slip(output);
var a, b: integer;
begin
  whlie a < 1 do b := 1
end.
