{ The file beside this was written by p2c 0.1.0's build of it, given the argument "write". }
program PaddedRecords;
type Node = record Key: Byte; Next: Pointer; Amount: Real; Code: Word end;
var F: file; N: Node; I: Byte;
procedure Put(var Bytes; Count: Word); begin BlockWrite(F, Bytes, Count) end;
procedure Get(var Bytes; Count: Word); begin BlockRead(F, Bytes, Count) end;
begin
  Assign(F, 'nodes.dat');
  if ParamStr(1) = 'write' then Rewrite(F, 1) else Reset(F, 1);
  for I := 1 to 2 do
    if ParamStr(1) = 'write' then
    begin
      N.Key := I; N.Next := nil; N.Amount := I / 4; N.Code := 500 * I;
      Put(N, SizeOf(N))
    end
    else
    begin
      Get(N, SizeOf(N));
      WriteLn(N.Key, N.Amount:5:2, ' ', N.Code, ' ', Eof(F))
    end;
  Close(F)
end.
