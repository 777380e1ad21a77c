{ The fields of a variable share its segment, by whatever name it is reached. }
program OffsetsOfFields;
type
  Entry = record First: Byte; Middle: array[1..20] of LongInt; Last: Byte end;
  Box = object Mark: Byte; Count: LongInt; Stop: Byte; procedure Clear; end;
  Reals = array[0..10] of Real;
var E: Entry; Link: ^Entry; B: Box; Levels: array[1..3] of Real; Shifted: ^Reals;

procedure Box.Clear;
begin
  FillChar(Mark, Ofs(Stop) - Ofs(Mark), 0)
end;

procedure Measure(var E: Entry);
begin
  WriteLn(Ofs(E.Last) - Ofs(E.First), ' ', Seg(E.Last) = Seg(E.First))
end;

begin
  B.Mark := 1; B.Count := -1; B.Stop := 3; B.Clear;
  WriteLn(B.Mark, ' ', B.Count, ' ', B.Stop);
  Measure(E);
  Link := @E; WriteLn(Ofs(Link^.Last) - Ofs(Link^.First));
  with Link^ do WriteLn(Ofs(Last) - Ofs(First));

  { An offset may be set before the variable, so that an index starts at 1. }
  Levels[1] := 1; Levels[2] := 2;
  Shifted := Ptr(Seg(Levels), Ofs(Levels) - SizeOf(Real));
  WriteLn(Shifted^[1]:0:1, ' ', Shifted^[2]:0:1)
end.
