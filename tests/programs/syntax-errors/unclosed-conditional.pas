begin
  {$IFDEF Debug}
  writeln
end.
