program Slip(output);
var a, b: integer;
begin
  if a = 1 then b := 1;
  else b := 2
end.
