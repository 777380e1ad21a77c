{ A var parameter is the variable itself, even when that is an unaligned field. }
type Rec = record Flag: Byte; Count: Integer end;
var R: Rec; P: ^Integer;
procedure Show; begin Write(R.Count, ' ') end;
procedure Bump(var N: Integer); begin Inc(N); Show end;
procedure PassOn(var N: Integer); begin Bump(N) end;
procedure Twice(var A, B: Integer); begin Inc(A); Inc(B) end;
begin
  Write(SizeOf(Rec), ' ');
  R.Count := 1; PassOn(R.Count);
  Twice(R.Count, R.Count); Show;
  P := @R.Count; P^ := 9; WriteLn(R.Count, ' ', not Ord(R.Count > 1) and 3)
end.
