unit Ledger;

interface

const Version = 1;
type Movement = record Amount: Integer end;
var Balance: Integer; Last: Movement;

procedure Deposit(Amount: Integer);

implementation

uses Audit;

procedure Log;
begin WriteLn('ledger ', Balance) end;

procedure Deposit;
begin Inc(Balance, Amount); Last.Amount := Amount; Log; Check end;

begin
  WriteLn('ledger starts'); Balance := 5
end.
