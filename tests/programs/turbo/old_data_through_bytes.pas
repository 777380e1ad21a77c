{ A record has Turbo's layout by whichever way the bytes of a file reach it. Each way has a type
  of its own, so that none gains from another. }
program OldDataThroughBytes;
type
  ByAddress = record N: Byte; V: Real; I: Integer end;
  ByCast = record N: Byte; V: Real; I: Integer end;
  ByAssignment = record N: Byte; V: Real; I: Integer end;
  ByMove = record N: Byte; V: Real; I: Integer end;
  ByAbsolute = record N: Byte; V: Real; I: Integer end;
  ByParameter = record N: Byte; V: Real; I: Integer end;
  BySelf = object N: Byte; V: Real; I: Integer; procedure Load; end;
  CastPointer = ^ByCast;
const
  Old: array [1..9] of Byte = (7, $81, 0, 0, 0, 0, $40, $FE, $FF);
var
  F: file;
  Buffer: array [1..9] of Byte;
  A: ByAddress;
  B: ^ByAssignment;
  C: ByMove;
  D: ByAbsolute absolute Buffer;
  E: ByParameter;
  G: BySelf;
  P: Pointer;

procedure BySelf.Load;
begin
  Seek(F, 0);
  BlockRead(F, Self, SizeOf(Self))
end;

procedure Load(Target: Pointer; Size: Word);
begin
  Seek(F, 0);
  BlockRead(F, Target^, Size)
end;

procedure Fill(var Target; Size: Word);
var
  Bytes: array [1..9] of Byte absolute Target;
  K: Word;
begin
  for K := 1 to Size do
    Bytes[K] := Buffer[K]
end;

begin
  Assign(F, 'old.dat');
  Rewrite(F, 1);
  BlockWrite(F, Old, 9);
  Load(@A, SizeOf(A));
  WriteLn(A.V:0:2, ' ', A.I);
  GetMem(P, 9);
  Load(P, 9);
  WriteLn(CastPointer(P)^.V:0:2, ' ', CastPointer(P)^.I);
  B := P;
  WriteLn(B^.V:0:2, ' ', B^.I);
  Load(@Buffer, 9);
  Move(Buffer[1], C, SizeOf(C));
  WriteLn(C.V:0:2, ' ', C.I);
  WriteLn(D.V:0:2, ' ', D.I);
  Fill(E, SizeOf(E));
  WriteLn(E.V:0:2, ' ', E.I);
  G.Load;
  WriteLn(G.V:0:2, ' ', G.I);
  Close(F)
end.
