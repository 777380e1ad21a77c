program FileWithoutName;
var F: Text;
begin
  {$I-}
  Rewrite(F); { W0309 }
  WriteLn(IOResult)
end.
