{ A lone Real or set goes to and from a file in Turbo's form, and so do Reals on the heap. }
program BlockTransferOfScalars;
type
  Letters = set of 'a'..'z';
  Reals = array [1..2] of Real;
var
  F: file;
  X: Real;
  Used: Letters;
  Entry: record Next: Pointer; Value: Real; Marks: Letters end;
  Heap: ^Reals;
  Done: Word;

function NextReal: Real;
var
  Value: Real;
begin
  BlockRead(F, Value, 6);
  NextReal := Value
end;

begin
  Assign(F, 'scalars.dat');
  Rewrite(F, 1);
  X := 1.5;
  BlockWrite(F, X, SizeOf(X));
  X := -2.25;
  BlockWrite(F, X, SizeOf(Real));
  Used := ['a', 'z'];
  BlockWrite(F, Used, SizeOf(Used));
  WriteLn(FileSize(F));
  Seek(F, SizeOf(Real));
  with Entry do
  begin
    BlockRead(F, Value, SizeOf(Value));
    BlockRead(F, Marks, SizeOf(Marks));
    WriteLn(Value:0:2, ' ', Marks = Used)
  end;
  BlockRead(F, X, 6, Done);
  WriteLn(Done, ' ', X:0:2);
  Seek(F, 0);
  WriteLn(NextReal:0:2);
  Seek(F, 0);
  GetMem(Heap, 2 * SizeOf(Real));
  FillChar(Heap^, 2 * SizeOf(Real), 0);
  BlockRead(F, Heap^, 2 * SizeOf(Real));
  WriteLn(Heap^[1]:0:2, ' ', Heap^[2]:0:2);
  Reset(F, SizeOf(Real));
  BlockRead(F, X, 1);
  WriteLn(X:0:2);
  Close(F)
end.
