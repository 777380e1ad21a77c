{ A pointer that is read back in the same run still leads to its variable. }
program PointersInTypedFiles;
{$F+}
type
  Link = ^Node;
  Node = record Value: Integer; Next: Link; Act: procedure end;
  Stale = record Mark: Char; Target: ^Char end;
  Raw = array[1..5] of Byte;
  Shape = object Size: Real; constructor Init; procedure Show; virtual; end;
  Holder = record Item: Shape end;
var
  Nodes: file of Node; First, Copy: Node;
  Stales: file of Stale; Old: Stale; Raws: file of Raw; Bytes: Raw;
  Holders: file of Holder; Kept, Loaded: Holder;
  I: Integer;

procedure Greet; begin WriteLn('called') end;
constructor Shape.Init; begin Size := 2 end;
procedure Shape.Show; begin WriteLn(Size:0:1) end;

begin
  New(First.Next); First.Next^.Value := 7; First.Value := 1; First.Act := Greet;
  Assign(Nodes, 'nodes.dat'); Rewrite(Nodes); Write(Nodes, First);
  Reset(Nodes); Read(Nodes, Copy); Close(Nodes);
  WriteLn(Copy.Next = First.Next, ' ', Copy.Next^.Value);
  Copy.Act;

  { One from another run keeps its bytes. }
  for I := 1 to 5 do Bytes[I] := 43 * I;
  Assign(Raws, 'stale.dat'); Rewrite(Raws); Write(Raws, Bytes); Close(Raws);
  Assign(Stales, 'stale.dat'); Reset(Stales); Read(Stales, Old);
  Rewrite(Stales); Write(Stales, Old); Close(Stales);
  Reset(Raws); Read(Raws, Bytes); Close(Raws);
  for I := 1 to 5 do Write(Bytes[I]:4);
  WriteLn;

  Kept.Item.Init;
  Assign(Holders, 'shape.dat'); Rewrite(Holders); Write(Holders, Kept);
  Reset(Holders); Read(Holders, Loaded); Close(Holders);
  Loaded.Item.Show
end.
