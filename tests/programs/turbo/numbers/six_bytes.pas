{ Each result is rounded to six bytes. }
program SixBytes;
const Tenth = 0.1; Start: Real = 19.99;
var R, Sum: Real; N, Code: Integer;

function Third(X: Real): Real;
begin
  Third := X / 3
end;

begin
  R := 0; N := 0;
  while R < 1 do begin R := R + Tenth; Inc(N) end;
  WriteLn(N, ' ', Trunc(Start * 100), ' ', Trunc(19.99 * 100), ' ', Tenth * 10 = 1);
  Sum := 0;
  for N := 1 to 1000 do Sum := Sum + Third(N) * 1.1;
  WriteLn(Sum - 183516:0:9);
  Val('0.1', R, Code); WriteLn(R = Tenth);
  Read(R); WriteLn(R = Tenth);
  R := 1E-30; WriteLn(R * R);
  R := 1E30; WriteLn(R * R)
end.
