{ What is assigned to an Extended has the precision that Free Pascal gives it. }
{$mode tp}
program ExtendedPrecision;
var
  E: Extended;
  Three: Integer;
begin
  Three := 3;
  E := 4 * ArcTan(1);
  WriteLn(E:0:17);
  E := Sqrt(Three);
  WriteLn(E:0:17);
  E := 0.1 * Three;
  WriteLn(E:0:17);
  E := 1 / Three;
  WriteLn(E:0:17)
end.
