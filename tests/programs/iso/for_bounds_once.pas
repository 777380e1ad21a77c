{ 6.8.3.9: the bounds are evaluated once, before the control variable is set. }
program bounds(output);
label 1;
var i, n: integer; small: 1..5;

function limit: integer;
begin write('L'); limit := n end;

procedure peek;
begin write(i:2) end;

begin
  n := 3; for i := 1 to n do begin n := n + 1; write(i:2) end; writeln;
  n := 2; for i := 1 to limit do peek; writeln;
  i := 3; for i := i - 2 to i + 1 do write(i:2); writeln;
  { The bounds of a loop that does not run need not fit its variable. }
  n := 1000; for small := n to 0 do write('!');
  for small := 2 to n - 1255 do write('!');
  for i := 1 to 10 do if i = 7 then goto 1;
1: writeln(i:2)
end.
