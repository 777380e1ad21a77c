{$B+} {$R+}
{ Both operands are evaluated, so the guard on the left does not spare the index. }
program CompleteEvaluation;
var Items: array[1..3] of Integer; I: Integer;
begin
  for I := 1 to 3 do Items[I] := I;
  I := 1;
  while (I <= 3) and (Items[I] <> 9) do begin WriteLn(I); Inc(I) end
end.
