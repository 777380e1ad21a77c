program AssumedSizes;
type
  Node = record Key: Word; Next: Pointer end;
var
  F: file;
  Buffer: array [1..16] of Byte;
  Table: array [1..4] of Pointer;
  N: Node;
  X: Real;
begin
  FillChar(Table, 4 * 4, 0); { W0308 }
  FillChar(Table, SizeOf(Table), 0);
  FillChar(Buffer, 16, 0);
  Assign(F, 'bytes.dat');
  Rewrite(F, 1);
  BlockWrite(F, Buffer, 16);
  Close(F);
  Move(Buffer, N, SizeOf(N)); { W0305 }
  Move(Buffer, X, SizeOf(X)); { W0307 }
  WriteLn(N.Key, ' ', X:0:1)
end.
