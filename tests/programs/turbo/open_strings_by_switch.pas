program OpenStringsBySwitch;
type Long = string;
var S: string[4];

{$P+}
procedure Fill(var T: string); forward;

procedure Named(var T: Long);
begin
  WriteLn(High(T))
end;

procedure Fill(var T: string);
begin
  T := 'abcdefgh';
  WriteLn(High(T), ' ', SizeOf(T))
end;

{$P-,V-}
procedure Closed(var T: string);
begin
  WriteLn(High(T))
end;

var Whole: Long;
begin
  Fill(S);
  WriteLn(S);
  Named(Whole);
  Closed(Whole)
end.
