{ These counts work in any layout, so the types keep C's own. }
program CountsThatCannotTell;
type
  Item = record Tag: Byte; Price: Real; Next: Pointer end;
  Items = array [1..4] of Item;
  Prices = array [1..100] of Real;
const ItemSize = SizeOf(Item);
var A, B: Items; P: ^Prices; I, N: Integer;
begin
  for I := 1 to 4 do
    with A[I] do begin Tag := I; Price := I / 2; Next := @A end;
  Move(A, B, SizeOf(A));
  N := 2;
  Move(A[3], A[1], N * SizeOf(Item));
  FillChar(B[2], ItemSize * N, 0);
  for I := 1 to 4 do
    WriteLn(A[I].Tag, A[I].Price:4:1, B[I].Tag:2, B[I].Price:4:1, B[I].Next = nil:6);
  N := 90;
  GetMem(P, N * SizeOf(Real));
  for I := 1 to N do P^[I] := I;
  FillChar(P^[2], (N - 2) * SizeOf(Real), 0);
  WriteLn(P^[1]:4:1, P^[N - 1]:4:1, P^[N]:5:1)
end.
