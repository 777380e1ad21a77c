uses Renamed;
begin
end.
