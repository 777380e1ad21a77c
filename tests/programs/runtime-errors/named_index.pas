{ A report spells a character. }
program fault(output);
var count: array ['a'..'z'] of integer; c: char;
begin
  c := 'A';
  count['b'] := 0;
  count[c] := 0
end.
