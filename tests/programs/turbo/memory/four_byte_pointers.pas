{ A pointer whose bytes are seen has four, and still leads to its variable. }
program FourBytePointers;
type
  Link = ^Node;
  Node = record Key: Byte; Next: Link; Show: procedure(N: Byte) end;
  Parts = record Offset, Segment: Word end;
  Bytes = array [0..39999] of Byte;
var First, Last: Link; Saved: array [1..9] of Byte; Number: LongInt; Block: ^Bytes; P: Pointer; B: ^Byte;
  Global: array [1..100] of Word; W: ^Word; F: file of Link;
{$F+} procedure Print(N: Byte); begin Write(N, ' ') end; {$F-}
function Same(Any: Pointer): Pointer; begin Same := Any end;
procedure Local;
var Row: array [1..8] of Word;
begin
  Row[8] := 88;
  W := Ptr(Seg(Row), Ofs(Row) + 14);
  WriteLn(W^, ' ', Ofs(Row[5]) - Ofs(Row[2]))
end;
begin
  New(First); New(Last);
  First^.Key := 1; First^.Next := Last; First^.Show := Print;
  Last^.Key := 2; Last^.Next := nil;
  Move(First^, Saved, 9);
  New(First);
  Move(Saved, First^, 9);
  First^.Show(First^.Next^.Key);
  Number := LongInt(Last);
  WriteLn(Link(Number)^.Key, ' ', Link(Number) = Last, ' ', Last^.Next = nil);
  Number := -123456789;
  WriteLn(LongInt(Same(Pointer(Number))));
  New(Block);
  Block^[39999] := 5; Block^[35] := 6;
  B := Ptr(Seg(Block^), Ofs(Block^) + 39999);
  Write(B^, ' ');
  B := Ptr(Seg(B^) + Ofs(B^) shr 4, Ofs(B^) and 15);
  Write(B^, ' ');
  P := Block;
  Inc(Parts(P).Segment, 2); Inc(Parts(P).Offset, 3);
  WriteLn(Byte(P^));
  Global[51] := 1234;
  W := Ptr(Seg(Global), Ofs(Global) + 100);
  WriteLn(W^);
  Local;
  Assign(F, 'LINKS.DAT'); Rewrite(F); Write(F, Last); Reset(F); Read(F, First); Close(F); Erase(F);
  WriteLn(First^.Key)
end.
