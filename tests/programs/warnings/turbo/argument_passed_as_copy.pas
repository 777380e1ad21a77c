{ A six-byte Real has no C type, so a var parameter gets a copy of it. }
type Rec = record case Byte of 0: (Value: Real); 1: (Bytes: array [1..6] of Byte) end;
var R: Rec; F: file of Rec;
procedure Edit(var X: Real); begin X := R.Value + 1 end;
begin R.Value := 1; Edit(R.Value); WriteLn(R.Value:3:1) end.
