begin
  {$I includes-itself.inc}
end.
