{ Val and Read take a LongInt for every integer type, and a Real that fits six bytes. }
program Scanning;
var W: Word; L: LongInt; R: Real; Code: Integer;

procedure Whole(S: string);
begin
  Val(S, L, Code); Write(L, ' ', Code, ' ');
  Val(S, W, Code); WriteLn(W, ' ', Code)
end;

begin
  Whole('-1'); Whole('2147483647'); Whole('2147483648'); Whole('9999999999');
  Whole('$FFFFFFFF'); Whole('$1FFFFFFFF'); Whole('-$10'); Whole('0x10'); Whole('%1');
  Val('1e39', R, Code); WriteLn(R, ' ', Code);
  Val('1e-50', R, Code); WriteLn(R, ' ', Code);
  {$I-}
  Read(W); Code := IOResult; WriteLn(W, ' ', Code);
  Read(L); Code := IOResult; WriteLn(L, ' ', Code);
  Read(R); Code := IOResult; WriteLn(Code);
  {$I+}
  R := 3E9; WriteLn(Trunc(R))
end.
