{ A call through nil is reported as an access violation, after the output before it. }
program NilProcedure;
var f: function(x: Integer): Integer;

{$F+}
function Twice(x: Integer): Integer;
begin
  Twice := 2 * x
end;
{$F-}

begin
  f := Twice;
  WriteLn(f(2));
  @f := nil;
  WriteLn((@f <> nil) and (f(2) = 4));
  WriteLn(f(2))
end.
