{ An open array has the form of its arguments. }
program OpenArraysAsBytes;
type Row = record Tag: Byte; Counts: array [1..2] of Word; Values: array [1..2] of Real end;
var R: Row; Raw: array [0..16] of Byte; Plain: array [1..3] of Real;
procedure Double(var Values: array of Real);
var I: Integer;
begin
  for I := 0 to High(Values) do Values[I] := 2 * Values[I];
  Write(SizeOf(Values), ' ')
end;
procedure Raise(var Counts: array of Word); begin Inc(Counts[1]); Write(R.Counts[2], ' ') end;
begin
  FillChar(Raw, SizeOf(Raw), 0); FillChar(Plain, SizeOf(Plain), 0);
  Raw[11] := 129;
  Move(Raw, R, 17);
  Plain[3] := 4;
  Double(R.Values); Double(Plain); Raise(R.Counts);
  WriteLn(R.Values[2]:0:1, ' ', Plain[3]:0:1)
end.
