program Slip(output);
procedure p;
begin
  if true then
  begin
    writeln
end;

procedure q;
begin
end;
begin
end.
