program Records(output);
type
  Link = ^Node;
  Node = record
    next: Link; { nil at the end }
    case isLeaf: Boolean of
      true: (value: real);
      false: (left, right: Link)
  end;
var head, p: Link; pool: array [1..4] of Node; i: integer;
begin
  new(head);
  head^.next := nil;
  with head^ do
  begin
    isLeaf := true;
    value := 1.5
  end;
  i := 1;
  with pool[i] do
  begin
    i := 2;
    next := head
  end;
  p := head;
  while p <> nil do p := p^.next;
  dispose(head)
end.
