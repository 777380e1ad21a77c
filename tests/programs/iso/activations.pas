{ 6.2.3: each activation has its own variables, and inner routines see the right ones. }
program activations(output);

procedure outer(depth: integer);
var mine: integer;
  procedure middle(n: integer);
  var sum: integer;
    procedure inner;
      procedure innermost;
      begin mine := mine + n; sum := sum + depth end;
    begin innermost; if n > 1 then middle(n - 1); innermost end;
  begin sum := 0; inner; write(sum:3) end;
  procedure sibling;
  begin middle(depth) end;
begin
  mine := 100 * depth;
  if depth < 3 then outer(depth + 1);
  sibling;
  writeln(mine:5)
end;

begin outer(1) end.
