{ A switch that only Turbo Pascal has gives its numbers without a flag. }
{$F+}
program ShowsTurbo;
var I: Integer;
begin
  I := 300;
  WriteLn(I * 200)
end.
