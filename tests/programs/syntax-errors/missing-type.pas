program Slip(output);
var a: ;
begin
end.
