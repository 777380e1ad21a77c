program Ignored(output);
begin
  {$IFDEF Debug} writeln('always') {$ENDIF}
end.
