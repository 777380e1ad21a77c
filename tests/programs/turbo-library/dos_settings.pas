program DosSettings;
uses Dos;
var
  Wanted, Found: Boolean;
begin
  SwapVectors; SwapVectors;
  WriteLn(Lo(DosVersion) >= 3);
  for Wanted := True downto False do
  begin
    SetCBreak(Wanted); GetCBreak(Found); Write(Found, ' ');
    SetVerify(Wanted); GetVerify(Found); WriteLn(Found);
  end;
  WriteLn(DiskSize(0) > 0, ' ', DiskFree(0) <= DiskSize(0));
  WriteLn(DiskSize(20), ' ', DiskFree(20));
end.
