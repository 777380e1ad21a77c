{ An operation has the narrowest type that holds both operands, and at least 16 bits. }
program CommonTypes;
const Five = LongInt(5);
var B, C: Byte; S: ShortInt; I, J: Integer; W, V: Word; Small: 0..1000; Digit: 0..9;
begin
  B := 200; C := 250; S := -100; I := -2; J := 30000; W := 65535; V := 3; Small := 1000; Digit := 0;
  WriteLn(J + J, ' ', J * 200, ' ', J + 40000, ' ', W + 1, ' ', V - 4, ' ', I * W, ' ', S + V);
  WriteLn(B * C, ' ', B - C, ' ', B - W, ' ', (B - C) div V, ' ', B - C < V, ' ', W - 1 = $FFFE);
  WriteLn(Small * W, ' ', Small * I * J, ' ', Pred(Digit) mod 40000, ' ', Ord(I < 0) - V);
  WriteLn(-W, ' ', -B, ' ', Abs(I), ' ', Sqr(J), ' ', Sqr(W), ' ', Sqr(300), ' ', Succ(W));
  WriteLn(not B, ' ', not (B and 15), ' ', not W, ' ', not Digit, ' ', S and B, ' ', I and $FFFF);
  WriteLn(LongInt(5) * J, ' ', Five * J, ' ', 300 * 300, ' ', MaxInt + 1, ' ', Random(1) - 1)
end.
