program DirectiveAsComment(output);
begin
  {$IFDEF DEBUG} { W0101 }
  writeln('not left out')
end.
