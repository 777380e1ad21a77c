{ What $R+ lets pass: a result that has wrapped around, Inc, Dec and Succ. }
{$R+}
program RangeChecks;
var B: Byte; W: Word; I: Integer; C: Char; Digit: 0..9;
begin
  B := 255; Inc(B); W := 0; Dec(W); WriteLn(B, ' ', W);
  W := 40000; W := W * 3 + 1; I := -1; I := I shr 1; WriteLn(W, ' ', I);
  I := Succ(I); C := #255; WriteLn(I, ' ', Ord(Succ(C)));
  Digit := 9; Inc(Digit)
end.
