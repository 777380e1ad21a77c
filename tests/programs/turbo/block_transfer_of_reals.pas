{ An array of Real that goes to a file has Turbo's six bytes, and so has SizeOf(Real) in its count. }
program BlockTransferOfReals;
type
  Sample = record Kind: Byte; Value: Real end;
var
  F: file;
  Written, Back: array [1..4] of Real;
  S: Sample;
  I: Integer;
begin
  for I := 1 to 4 do
    Written[I] := I / 2;
  S.Kind := 1;
  S.Value := 9.5;
  Assign(F, 'reals.dat');
  Rewrite(F, 1);
  BlockWrite(F, Written, 4 * SizeOf(Real));
  BlockWrite(F, S, SizeOf(Byte) + SizeOf(Real));
  WriteLn(FileSize(F), ' ', SizeOf(Written));
  Reset(F, SizeOf(Real));
  BlockRead(F, Back, 4);
  Close(F);
  WriteLn(Back[1]:0:1, ' ', Back[4]:0:1)
end.
