{ An error that IOResult has not taken stops the next operation under $I+, a WriteLn too. }
var F: Text;
begin
  Assign(F, 'missing.txt');
  {$I-} Reset(F); {$I+}
  if IOResult <> 0 then WriteLn('asked');
  {$I-} Reset(F); {$I+}
  WriteLn('not asked')
end.
