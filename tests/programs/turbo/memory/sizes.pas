{ SizeOf is Turbo Pascal's for every type, whatever the type is in C. }
program Sizes;
uses Dos;
type
  Digits = set of '0'..'9';
  Three = set of 0..23;
  Nothing = record end;
  Mixed = record Tag: Char; Amount: Real; Next: Pointer; Seen: Digits end;
  Plain = object X: Byte end;
  Linked = object(Plain) Y: LongInt; constructor Init; procedure Draw; virtual; end;
  Heir = object(Linked) Z: Real end;
  Action = procedure(N: Integer);
  WithFiles = record Flag: Boolean; Log: Text; Data: file of Byte end;
constructor Linked.Init; begin end;
procedure Linked.Draw; begin end;
procedure Tell(var L: Linked); begin WriteLn(SizeOf(L)) end;
var H: Heir; Table: array [1..3] of Mixed;
begin
  WriteLn(SizeOf(Real), ' ', SizeOf(Pointer), ' ', SizeOf(Action), ' ', SizeOf(Digits), ' ', SizeOf(Three));
  WriteLn(SizeOf(Nothing), ' ', SizeOf(Mixed), ' ', SizeOf(Table), ' ', SizeOf(Table[1].Amount));
  WriteLn(SizeOf(Plain), ' ', SizeOf(Linked), ' ', SizeOf(Heir), ' ', SizeOf(WithFiles), ' ', SizeOf(SearchRec));
  H.Init;
  Tell(H)
end.
