{ A field that is too narrow cuts nothing. }
program TextFields;
var
  C: Char;
  S: string[10];
  A: array[1..3] of Char;
  Width: Integer;
begin
  C := 'c'; S := 'str'; A := 'arr';
  for Width := 0 to 4 do WriteLn('[', C:Width, '|', S:Width, '|', A:Width, ']');
end.
