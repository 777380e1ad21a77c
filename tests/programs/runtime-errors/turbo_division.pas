{ Division by zero is always error 200. }
program Division;
var i: Integer;
begin
  i := 0;
  WriteLn(1 div i)
end.
