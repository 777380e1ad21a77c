{ A Real prints with Turbo Pascal's 11 digits and 2 exponent digits. }
program RealFormat;
var
  R: Real;
  S: Single;
  D: Double;
  Text: string;
  Width: Integer;
begin
  R := 1.5;
  WriteLn(R, -R, R * 0);
  for Width := 7 to 10 do WriteLn('[', R * 100 / 7:Width, ']');
  WriteLn('[', R:20, ']');
  R := 9.99999999999;
  WriteLn(R, R:0:3, R:6:0);
  R := 1e-30;
  WriteLn(R, R:8:2);
  R := 0.125;
  WriteLn(R:0:2, R * 4:3:0, R * 20:3:0, -R:7:2);
  R := 1.005;
  WriteLn(R:0:2);
  R := 123456789012.0;
  WriteLn(R:0:1);
  S := 1.5;
  D := 1.5;
  WriteLn(S);
  WriteLn(D);
  Str(R:12, Text);
  WriteLn('[', Text, ']');
end.
