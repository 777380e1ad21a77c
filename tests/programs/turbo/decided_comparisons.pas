{ Comparisons that their types or masks decide draw no warning from C, and keep their side effects. }
var b: Byte; calls: Integer;
function Next: Byte; begin Inc(calls); Next := 8 end;
begin
  b := 8; calls := 0;
  WriteLn(b >= 0, ' ', b > 255, ' ', b = b, ' ', (b and 8) = 1, ' ', (b or 1) <> 2);
  WriteLn(Next < 300, ' ', (Next and 4) = 3, ' ', calls);
  WriteLn((calls = 1) and (calls = 2), ' ', (calls <> 1) or (2 <> calls), ' ', (calls < 1) and (calls > 5))
end.
