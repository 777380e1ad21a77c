program Slip(output);
begin
  writeln
end
