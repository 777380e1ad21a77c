program Slip(output);
var a, b: integer;
begin
  if a = 1 then
    a := 2;
  end;
  b := 1
end.
