{$mode objfpc}
program Habits; // this mode has a 32-bit Integer
var total: Integer = 10; big: Int64; c: Cardinal; q: QWord;

function Factorial(n: Integer): Int64;
begin
  if n < 2 then Exit(1);
  Result := n;
  Result *= Factorial(n - 1)
end;

begin
  total += 5; total -= 1; big := Factorial(20); c := 4000000000; q := High(QWord);
  WriteLn(SizeOf(Integer), ' ', total, ' ', big, ' ', c, ' ', c + c, ' ', q, ' ', q div 10)
end.
