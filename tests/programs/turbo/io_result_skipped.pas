{ An IOResult on the right of `and` may never be called, so the error stays. }
program IOResultSkipped;
var F: Text;
begin
  Assign(F, 'missing');
  {$I-} Reset(F); {$I+}
  if (ParamCount > 0) and (IOResult <> 0) then Halt;
  WriteLn('not reached')
end.
