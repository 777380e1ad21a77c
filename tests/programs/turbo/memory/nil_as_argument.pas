{ A routine can ask whether its argument was reached through nil. }
program NilAsArgument;
type Link = ^Integer;
var P: Link;
procedure Optional(var N: Integer); begin if @N = nil then WriteLn('none') else WriteLn(N) end;
begin
  P := nil; Optional(P^);
  New(P); P^ := 3; Optional(P^)
end.
