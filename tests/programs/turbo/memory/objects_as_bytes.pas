{ An object's link to its methods takes two bytes, after the fields of the first type that has one. }
program ObjectsAsBytes;
type
  Base = object A: Byte; constructor Init; function Name: Char; virtual; end;
  Heir = object(Base) B: LongInt; R: Real; constructor Init; function Name: Char; virtual; end;
  Start = record A: Byte; Link: Word; Rest: record end end;
constructor Base.Init;
begin
  A := 1;
  FillChar(Start(Self).Rest, SizeOf(Self) - SizeOf(Base), 0)
end;
constructor Heir.Init; begin Base.Init; B := B + 258 end;
function Base.Name: Char; begin Name := 'b' end;
function Heir.Name: Char; begin Name := 'h' end;
const Ready: Heir = (A: 3; B: 4; R: 0.5);
var H, Twin: Heir; Raw: array [0..12] of Byte;
begin
  H.Init;
  Move(H, Raw, 13);
  Move(Raw, Twin, 13);
  WriteLn(Raw[0], Raw[3], Raw[4], Raw[7], ' ', Twin.Name, Ready.Name, ' ', TypeOf(Twin) = TypeOf(Heir))
end.
