program Slip(output);
type t = packed integer;
begin
end.
