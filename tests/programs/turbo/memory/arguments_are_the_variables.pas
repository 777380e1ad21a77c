{ A var parameter is its argument, even one that is not aligned. }
program ArgumentsAreTheVariables;
type
  Packet = record Kind: Char; Count: LongInt; Members: set of 8..23; Ready: Boolean end;
  Change = procedure(var N: LongInt);
  Base = object constructor Init; procedure Bump(var N: LongInt); virtual; end;
  Heir = object(Base) procedure Bump(var N: LongInt); virtual; end;
  Some = set of 8..23;
  Other = record Kind: Char; Members: Some end;
  Link = ^Packet;
var P: Packet; O: Other; Raw: array [1..8] of Byte; H: Heir; Call: Change; L: Link;
constructor Base.Init; begin end;
procedure Base.Bump(var N: LongInt); begin end;
procedure Heir.Bump(var N: LongInt); begin Inc(N); Write(P.Count, ' ') end;
{$F+} procedure Add(var N: LongInt); begin N := N + 10; Write(P.Count, ' ') end; {$F-}
procedure PassOn(var N: LongInt); begin Add(N) end;
procedure Dispatch(var B: Base); begin B.Bump(P.Count) end;
procedure Extend(var S: Some); begin S := S + [23]; Write(23 in O.Members, ' ') end;
procedure Confirm(var B: Boolean); begin B := True; Write(P.Ready, ' ') end;
procedure Point(var Any: Pointer); begin Any := @P; Write(L^.Kind, ' ') end;
begin
  FillChar(P, 8, 0); FillChar(O, 3, 0);
  P.Kind := 'k';
  H.Init; Call := Add;
  PassOn(P.Count); Call(P.Count); Dispatch(H); Extend(O.Members); Confirm(P.Ready); Point(Pointer(L));
  Move(P, Raw, 8);
  WriteLn(Raw[2], ' ', Raw[8]);
  Move(O, Raw, 3);
  WriteLn(Raw[3])
end.
