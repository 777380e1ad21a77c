program IncompleteTypes;
type
  Link = ^Later;
  Early = array[1..SizeOf(Link(nil)^)] of Byte; { E0419 }
  Later = Integer;
begin
end.
