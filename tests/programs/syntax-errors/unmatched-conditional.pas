begin
  {$ELSE}
end.
