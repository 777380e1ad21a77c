{ Recursion: Fibonacci numbers, partitions of an integer, and the towers of Hanoi. }
program Recursion(output);

type Peg = 1..3;

var height: array [Peg] of integer; moves, n: integer;

function Fibonacci(n: integer): integer;
begin
  if n < 2 then Fibonacci := n else Fibonacci := Fibonacci(n - 1) + Fibonacci(n - 2)
end;

{ The ways to write n as a sum of parts no greater than largest. }
function Partitions(n, largest: integer): integer;
begin
  if n = 0 then Partitions := 1
  else if (n < 0) or (largest = 0) then Partitions := 0
  else Partitions := Partitions(n - largest, largest) + Partitions(n, largest - 1)
end;

procedure Hanoi(discs: integer; source, target, spare: Peg);
begin
  if discs > 0 then
  begin
    Hanoi(discs - 1, source, spare, target);
    height[source] := height[source] - 1;
    height[target] := height[target] + 1;
    moves := moves + 1;
    Hanoi(discs - 1, spare, target, source)
  end
end;

begin
  for n := 35 to 37 do writeln(Fibonacci(n):1);
  for n := 63 to 65 do writeln(Partitions(n, n):1);
  height[1] := 25; height[2] := 0; height[3] := 0; moves := 0;
  Hanoi(25, 1, 3, 2);
  writeln(moves:1, ' ', height[3]:1)
end.
