{ The coprocessor rounds a Real only where it is stored. }
{$N+}
program SixBytesStored;
const Tenth = 0.1;
var One, R: Real;
begin
  One := 1; R := One / 3;
  WriteLn(R, One / 3, ' ', R = One / 3);
  R := Tenth;
  WriteLn(R, One * Tenth)
end.
