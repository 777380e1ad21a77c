program Slip(output);
type r = record
  a: integer;
var v: r;
begin
end.
