program Checks(input, output);
type Percent = 0..100; Link = ^Node; Node = record share: Percent; next: Link end;
var p: Link; n, i: integer; counts: array [1..10] of integer;
begin
  read(n);
  new(p);
  p^.share := n;
  p^.next := nil;
  i := 0;
  while i < 10 do
  begin
    i := i + 1;
    counts[i] := n * n div i
  end;
  case p^.next^.share mod 2 of
    0: writeln(sqrt(n))
  end
end.
