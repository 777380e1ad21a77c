{ $Q+ checks an operation in its own type, but not Inc. }
{$Q+}
program OverflowChecks;
var W: Word; I: Integer;
begin
  I := MaxInt; Inc(I); W := 65535;
  WriteLn(I, ' ', W + I, ' ', LongInt(W) + 1);
  WriteLn(W + 1)
end.
