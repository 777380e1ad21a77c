program Slip(output);
var a, b: integer;
begin
  a := 1;
  if a = 1
    b := 2
end.
