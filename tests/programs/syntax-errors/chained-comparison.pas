program Slip(output);
var a, b: integer;
begin
  if a < b and b < 10 then
    writeln;
  if 1 < a < 3 then
    writeln
end.
