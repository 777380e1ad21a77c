{ new and dispose: short-lived trees beside a long-lived one, and a queue that turns over. }
program HeapChurn(output);

type
  Tree = ^Node;
  Node = record left, right: Tree end;
  Link = ^Job;
  Job = record next: Link; number, cost: integer end;

var lasting, brief: Tree; pass, nodes: integer;

function Grow(depth: integer): Tree;
var t: Tree;
begin
  new(t);
  if depth = 0 then begin t^.left := nil; t^.right := nil end
  else begin t^.left := Grow(depth - 1); t^.right := Grow(depth - 1) end;
  Grow := t
end;

procedure Fell(t: Tree);
begin
  if t^.left <> nil then begin Fell(t^.left); Fell(t^.right) end;
  nodes := nodes + 1;
  dispose(t)
end;

procedure Queue(jobs, backlog: integer);
var head, tail, p: Link; i, total: integer;
begin
  head := nil; tail := nil; total := 0;
  for i := 1 to jobs do
  begin
    new(p); p^.next := nil; p^.number := i; p^.cost := i mod 8;
    if head = nil then head := p else tail^.next := p;
    tail := p;
    if i > backlog then
    begin
      p := head; head := p^.next; total := total + p^.cost; dispose(p)
    end
  end;
  writeln(head^.number:1, ' ', total:1)
end;

begin
  nodes := 0;
  lasting := Grow(18);
  for pass := 1 to 1000 do begin brief := Grow(10 + pass mod 5); Fell(brief) end;
  Fell(lasting);
  writeln(nodes:1);
  Queue(10000000, 1000)
end.
