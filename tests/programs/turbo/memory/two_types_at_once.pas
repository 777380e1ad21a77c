{ A store under one type is seen under another, however the C is optimised. }
program TwoTypesAtOnce;
type
  Halves = array [0..1] of Word;
  Head = record Count: Integer end;
  Whole = record Count: Integer; Rest: LongInt end;
  Wide = record All: LongInt end;
  Narrow = record Low, High: Word end;
  Either = record case Boolean of False: (W: Wide); True: (N: Narrow) end;
var L: LongInt; H: ^Halves; Top: ^Head; Full: ^Whole; Any: Pointer; Table: array [0..1] of Either; I, J: Integer;
procedure Both(var W: Wide; var N: Narrow); begin W.All := 1; N.High := 1; WriteLn(W.All) end;
begin
  I := ParamCount; J := 2 * I;
  H := @L; L := 7; H^[1] := 2;
  WriteLn(L);
  New(Full); Any := Full; Top := Any;
  Full^.Count := 5; Dec(Top^.Count);
  WriteLn(Full^.Count);
  with Table[I].W, Table[J].N do begin I := 1; J := 1; All := 0; Low := 9; WriteLn(All) end;
  Both(Table[I].W, Table[J].N)
end.
