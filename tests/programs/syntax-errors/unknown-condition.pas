begin
  {$IF SizeOf(Integer) = 2} writeln {$ENDIF}
end.
