program FullSizeReals;
var
  F: file;
  Values: array [1..2] of Real;
  Last: Real;
  Bytes: Integer;
begin
  Values[1] := 1.5;
  Values[2] := 2.5;
  Bytes := 2 * SizeOf(Real);
  Assign(F, 'reals.dat');
  Rewrite(F, 1);
  BlockWrite(F, Values, Bytes); { W0307 }
  Seek(F, SizeOf(Real));
  BlockRead(F, Last, SizeOf(Last)); { W0307 }
  WriteLn(FileSize(F), ' ', Last:0:1);
  Close(F)
end.
