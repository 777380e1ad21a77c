program TypedAddresses;
var
  Bytes: array[0..3] of Byte;
  Letters: array[0..3] of Char;
  R: record A, B: Integer end;
  P: PChar;
begin
  Bytes[0] := 1; Bytes[1] := 2;
  Letters := 'abcd';
  R.B := 7;
  {$T-}
  WriteLn(Word((@Bytes[0])^));
  {$T+}
  WriteLn(Word((@Bytes[0])^), ' ', SizeOf((@R)^), ' ', (@R)^.B);
  P := @Letters[0] + 2;
  WriteLn(P^, (@Letters[0])[1], ' ', P - @Letters[1])
end.
