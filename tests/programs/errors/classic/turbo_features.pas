program TurboFeatures(output);
const limit: integer = 3; { E0801 }
var name: string; { E0801 }
    i: integer;
begin
  i := i xor 1; { E0801 }
  inc(i); { E0801 }
  while true do break { E0801 }
end.
