program Slip(output);
var a, b: integer;
begin
  a := 1 + ;
end.
