program Constants(output);
const letter = 'a';
      negated = -letter; { E0503 }
      huge = 2147483648; { E0403 }
var count: integer;
procedure Local;
const copy = count; { E0401 }
begin end;
begin end.
