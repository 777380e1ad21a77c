{ A Real whose bytes are seen has six of them, also as a parameter and behind a pointer. }
program SixByteVariables;
type Six = array [0..5] of Byte; Entry = record Key: Byte; Value: Real end;
const Start: Real = 2.5;
var X, Untouched: Real; Bytes: Six absolute X; E: Entry; P: ^Real; Copy: array [0..6] of Byte;
procedure Dump(var Variable; Count: Integer);
var I: Integer;
begin
  for I := 0 to Count - 1 do Write(Six(Variable)[I], ' ');
  WriteLn
end;
procedure Show(Value: Real);
  procedure Halve; begin Value := Value / 2 end;
begin
  Halve;
  Dump(Value, SizeOf(Value))
end;
procedure Twice(var A, B: Real); begin A := A + 1; B := B * 2; Write(E.Value:0:1, ' ') end;
begin
  X := -1.5; Untouched := 3;
  WriteLn(Bytes[0], ' ', Bytes[5]);
  Inc(Bytes[0]);
  WriteLn(X:0:1);
  Show(Untouched);
  Dump(Start, 6);
  E.Key := 9; E.Value := 1;
  Move(E, Copy, 7);
  Twice(E.Value, E.Value);
  P := @E.Value;
  P^ := P^ + 1;
  New(P);
  P^ := E.Value;
  Twice(P^, X);
  WriteLn(P^:0:1, ' ', X:0:1, ' ', Copy[1])
end.
