{ A recursion that never ends gets a message, not a signal. }
program fault(output);
function depth(n: integer): integer;
begin depth := depth(1 - n) + 1 end;
begin
  writeln(depth(0))
end.
