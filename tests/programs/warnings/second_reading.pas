program SecondReading(output);
var Name: string; { N0101 }
begin
  Name := 'Turbo';
  WriteLn(Name)
end.
