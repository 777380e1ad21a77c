const n: integer = (1, 2) + 3;
begin
end.
