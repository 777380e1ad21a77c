{ Free Pascal's Int64 and QWord: divided, read, and converted to and from strings. }
program WideIntegers;
var
  A, B: Int64;
  Q: QWord;
  L: LongInt;
  S: string;
  Code: Integer;
begin
  ReadLn(A, B, L, Q);
  WriteLn(A div B, ' ', A mod B);
  WriteLn(A div (L and 255), ' ', Q div QWord(B));
  Str(Q:22, S); WriteLn(S);
  Val('18446744073709551614', Q, Code); WriteLn(Q, ' ', Code);
  WriteLn(Swap(L));
  Str(A < B:6, S); WriteLn(S);
end.
