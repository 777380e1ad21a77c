program ReleaseEverything;
var Before: LongInt; P: Pointer; Q: ^LongInt;
begin
  Before := MemAvail;
  GetMem(P, 20000); New(Q); GetMem(P, 16);
  Release(HeapOrg);
  WriteLn(MemAvail = Before);
  New(Q); Q^ := 4;
  WriteLn(Q^)
end.
