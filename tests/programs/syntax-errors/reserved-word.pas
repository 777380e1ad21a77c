program Slip(output);
var file: text;
begin
end.
