begin
  writeln(#256)
end.
