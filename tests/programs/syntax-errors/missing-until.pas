program Slip(output);
var a, b: integer;
begin
  repeat
    a := 1
end.
