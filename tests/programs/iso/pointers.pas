{ 6.4.4, 6.5.4, 6.6.5.3: lists and trees on the heap, with memory reused. }
program pointers(output);
type tree = ^node; node = record key: integer; left, right: tree end;
var root: tree; round, i: integer;

procedure insert(var t: tree; k: integer);
begin
  if t = nil then begin new(t); t^.key := k; t^.left := nil; t^.right := nil end
  else if k < t^.key then insert(t^.left, k)
  else insert(t^.right, k)
end;

function drained(t: tree): tree;
begin
  if t^.left <> nil then dispose(drained(t^.left));
  write(t^.key:3);
  if nil <> t^.right then dispose(drained(t^.right));
  drained := t
end;

begin
  for round := 2 to 3 do begin
    root := nil;
    for i := 1 to 6 do insert(root, i * round mod 7 * round);
    dispose(drained(root)); writeln
  end
end.
