program Slip(output);
var a: integer
    b: real;
begin
end.
