{ Turbo Pascal 3 has only Integer, and its own forms, loops, Val and IOResult. }
program Version3;
type Line = string[20];
var I, N, Code: Integer; B: Byte; R: Real; F: file of Integer;

function Counted: Boolean;
begin
  N := N + 1; Counted := True
end;

procedure Scan(S: Line);
begin
  I := 7; Val(S, I, Code); Write(I, ' ', Code);
  R := 7; Val(S, R, Code); WriteLn(R, ' ', Code)
end;

begin
  I := -1; B := 255;
  WriteLn(I = $FFFF, ' ', 300 * 300, ' ', not B, ' ', Succ(B), ' ', Swap(-2), ' ', Random(1) - 1);
  N := 0;
  if (I > 0) and Counted then Halt;
  WriteLn(N);
  R := 2 / 3;
  WriteLn(R, '|', -R, '|', R:0, '|', R:9, '|', -R:9, '|', R:0:14, '|', R:0:25, '|', Round(2.5));
  for I := 1 to 5 do begin Write(I, ' '); I := I + 1 end;
  N := 3;
  for I := N downto 1 do begin Write(I, ' '); I := 9 end;
  WriteLn(I);
  Scan(''); Scan(' 1'); Scan('12x'); Scan('32768'); Scan('-32768'); Scan('99999'); Scan('$FFFF');
  {$I-}
  Assign(F, 'NONE.DAT'); Reset(F); Code := IOResult; WriteLn(Code);
  Rewrite(F); Read(F, I); Code := IOResult; WriteLn(Code);
  Close(F); Read(F, I); Code := IOResult; WriteLn(Code)
end.
