begin
  writeln(#$)
end.
