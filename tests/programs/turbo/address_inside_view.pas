{ The address of a part of a cast variable, and Word of a negative ShortInt. }
type Pair = record A, B: Word end; Pairs = array [0..1] of Pair;
var Store: array [1..2] of LongInt; P: ^Pair; S: ShortInt;
procedure Second(var Items);
var List: Pairs absolute Items;
begin P := Addr(List[1]) end;
begin
  Second(Store); FillChar(P^, SizeOf(Pair), 1); S := -77;
  WriteLn(Store[1], ' ', Store[2], ' ', Word(S) mod 1000)
end.
