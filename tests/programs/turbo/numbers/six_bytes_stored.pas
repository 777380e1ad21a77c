{ The coprocessor rounds a Real only where it is stored. }
{$N+}
program SixBytesStored;
var One, R: Real;
begin
  One := 1; R := One / 3;
  WriteLn(R, One / 3, ' ', R = One / 3)
end.
