procedure Greet;
begin
  writeln
end;
