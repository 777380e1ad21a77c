{ A Real that went through a file, or through a record's bytes, still equals itself. }
program OnePrecisionOfReals;
type Price = record Code: Byte; Amount: Real end;
var F: file of Real; X, Y: Real; P: Price; Raw: array [1..7] of Byte;
begin
  X := 0.1 * 3.3;
  Assign(F, 'REALS.DAT'); Rewrite(F); Write(F, X); Reset(F); Read(F, Y); Close(F); Erase(F);
  P.Code := 0; P.Amount := 12.34;
  Move(P, Raw, 7);
  WriteLn(X = Y, ' ', P.Amount = 12.34)
end.
