{ An index or a count of bytes that has overflowed into its sign is still right. }
program AddressesWrap;
type Screen = array[0..63999] of Byte;
var P: ^Screen; X, Y, Offset: Integer;
begin
  X := 320; Y := 200;
  GetMem(P, X * Y);
  FillChar(P^, X * Y, 7);
  X := 10; Y := 150;
  P^[Y * 320 + X] := 9;
  Offset := Y * 320 + X;
  WriteLn(Offset, ' ', P^[Offset], ' ', P^[48010], ' ', P^[63999])
end.
