{ Units: initialisation order, hiding, qualified names, and a circle of implementations. }
program Units;
uses Ledger, AUDIT;
var Balance: string;
begin
  Balance := 'own';
  Deposit(30); Deposit(500);
  WriteLn(Balance, ' ', Ledger.Balance, ' ', Version, ' ', Ledger.Version, ' ', Audit.Checked);
  System.WriteLn(Last.Amount)
end.
