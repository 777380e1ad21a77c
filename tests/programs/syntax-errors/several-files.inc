procedure Clear;
begin
  Count = 0
end;
