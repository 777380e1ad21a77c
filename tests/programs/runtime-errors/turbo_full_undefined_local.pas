{ Under --checks full, a local variable has no value until it is given one; a global starts at 0. }
var Total: Integer;
procedure Add(N: Integer);
var Sum: Integer;
begin
  if N > 1 then Sum := 0;
  Total := Total + Sum + N
end;
begin Add(2); WriteLn(Total); Add(1) end.
