uses Hen;
begin
end.
