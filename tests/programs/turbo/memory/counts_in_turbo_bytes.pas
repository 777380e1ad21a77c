{ A count that is not plainly a number of whole variables is in Turbo Pascal's bytes. }
program CountsInTurboBytes;
type
  Pair = record Small: Byte; Large: LongInt end;
  Slots = array [0..0] of Pointer;
  Header = record Count: Byte; Values: array [1..1] of Real end;
  Trio = record A: Byte; B: Word; C: LongInt end;
var Pairs: array [1..3] of Pair; Size: Word; I: Integer; S: ^Slots; H: ^Header; Guard: ^LongInt; T: Trio;
procedure Clear(var First: Byte); begin FillChar(First, 3, 0) end;
begin
  for I := 1 to 3 do begin Pairs[I].Small := I; Pairs[I].Large := -I end;
  Size := 10;
  FillChar(Pairs, Size, 0);
  WriteLn(Pairs[2].Large, ' ', Pairs[3].Small);
  GetMem(S, 40 * 4);
  GetMem(H, 1 + 40 * 6);
  New(Guard);
  Guard^ := 77;
  for I := 0 to 39 do begin S^[I] := nil; H^.Values[I + 1] := I end;
  WriteLn(Guard^, H^.Values[I + 1]:5:1);
  T.A := 1; T.B := 2; T.C := 3;
  Clear(T.A);
  WriteLn(T.A, T.B, T.C)
end.
