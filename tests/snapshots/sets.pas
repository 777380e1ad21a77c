program Sets(input, output);
type
  Flag = (Bold, Italic, Underlined);
  Letters = set of char;
var style: set of Flag; seen: Letters; c: char;
begin
  style := [Bold..Italic] - [Bold];
  style := style + [Underlined];
  seen := [];
  read(c);
  if c in ['a'..'z', '_'] then seen := seen + [c];
  if (c in seen) and (style <> []) and (seen <= ['a'..'z']) then writeln('yes')
end.
