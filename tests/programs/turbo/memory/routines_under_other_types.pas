{ A routine that is called by way of a Pointer may take its arguments for other types. }
program RoutinesUnderOtherTypes;
{$F+}
type
  Pair = record Mark: Byte; Count: LongInt end;
  PairBytes = array[0..4] of Byte;
  PairUser = procedure(var P: Pair);
  Reading = record Mark: Byte; Level: Real end;
  ReadingLink = ^Reading;
  Visitor = procedure(Item: Pointer);
var Use: PairUser; P: Pair; R: Reading; Bytes: array[0..6] of Byte;

procedure Dump(var Bytes: PairBytes);
var I: Integer;
begin
  for I := 0 to 4 do Write(Bytes[I]:2);
  WriteLn
end;

procedure Show(R: ReadingLink); begin WriteLn(R^.Mark, R^.Level:4:1) end;
procedure Visit(Action, Item: Pointer); begin Visitor(Action)(Item) end;

begin
  @Use := @Dump; P.Mark := 9; P.Count := $01020304; Use(P);
  FillChar(Bytes, 7, 0); Bytes[0] := 5; Bytes[1] := 130; Visit(@Show, @Bytes);
  R.Mark := 1; R.Level := 3; Visit(@Show, @R)
end.
