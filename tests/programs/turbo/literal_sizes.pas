{ Counts of bytes that spell out Turbo's sizes: four for a pointer, six for a Real, no padding. }
program LiteralSizes;
type
  Pointers = array [1..10] of Pointer;
var
  Table: ^Pointers;
  Block: Pointer;
  Shape: record Next: Pointer; Left, Top: Byte end;
  Neighbour: ^LongInt;
  Source, Target: array [1..4] of Real;
  Mixed: record A: Byte; B: LongInt; C: Byte end;
  Before: LongInt;
  I: Integer;
begin
  Before := MemAvail;
  GetMem(Table, 10 * 4);
  WriteLn(Before - MemAvail >= SizeOf(Pointers));
  Before := MemAvail;
  GetMem(Block, 40);
  WriteLn(Before - MemAvail >= SizeOf(Pointers));
  Table := Block;
  New(Neighbour);
  Neighbour^ := 5;
  for I := 1 to 10 do
    Table^[I] := nil;
  WriteLn(Neighbour^);
  for I := 1 to 4 do
    Source[I] := I;
  Move(Source[1], Target[1], 4 * 6);
  WriteLn(Target[4]:0:1);
  FillChar(Mixed, SizeOf(Mixed), 1);
  FillChar(Mixed.A, 5, 0);
  WriteLn(Mixed.B, ' ', Mixed.C);
  FillChar(Shape.Left, 2, 3);
  WriteLn(Shape.Top)
end.
