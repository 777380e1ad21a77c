{ 6.9.3: default widths, padding, and the truncation of strings and Booleans. }
program fields(output);
var w: integer;
begin
  writeln(42, -42, 'c', 'text', true, false);
  writeln(maxint, -maxint);
  for w := 1 to 6 do writeln(-123:w, '|', 0:w, '|', 'c':w, '|', 'text':w, '|', false:w, '|');
  writeln(1:70)
end.
