{ $Q+ checks an operation in its own type, but not Inc. }
{$Q+}
program OverflowChecks;
var W: Word; I: Integer; B: Byte;
begin
  I := MaxInt; Inc(I); W := 65535; Read(B); W := W - 255 + Succ(B);
  WriteLn(I, ' ', W + I, ' ', LongInt(W) + 1);
  WriteLn(W + 1)
end.
