{ Without the coprocessor a real has 11 digits, and no negative zero. }
program Digits;
var R: Real; S: string;
begin
  R := 2 / 3;
  WriteLn(R, '|', R:0, '|', -R:9, '|', R:20, '|', R:0:15, '|', R:12:-1);
  R := 1234567.891234; Str(R:0:8, S); WriteLn(S, ' ', R * 1E14:0:2);
  R := 1.005; WriteLn(R:0:2);
  R := 0; WriteLn(-R, ' ', R * -5:0:2, ' ', R - 0.001:0:2);
  R := 2.5; WriteLn(Round(R), ' ', Round(-R), ' ', Round(0.5), ' ', R:0:0)
end.
