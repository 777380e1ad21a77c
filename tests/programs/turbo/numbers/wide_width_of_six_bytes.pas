{ A width that is worked out in 64 bits. }
program WideWidthOfSixBytes;
var Side: Integer; X: Real;
begin
  Read(Side); X := 1.5;
  WriteLn(X:Side * Side:1, X:Side * Side + 3)
end.
