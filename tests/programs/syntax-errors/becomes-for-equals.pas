program Slip(output);
const limit := 10;
begin
end.
