unit Audit;

interface

const Version = 2;
var Checked: Integer;

procedure Check;

implementation

uses Ledger;

procedure Log;
begin WriteLn('audit ', Balance) end;

procedure Check;
begin Inc(Checked); if Balance > 100 then Log end;

begin
  WriteLn('audit starts'); Checked := 0
end.
