{ Integer array loops: shortest paths in a dense graph, and a sieve of primes. }
program IntegerArrays(output);

const Nodes = 400; Far = 1000000; Limit = 2000000;

var
  distance: array [1..Nodes, 1..Nodes] of integer;
  composite: array [2..Limit] of Boolean;
  seed, pass: integer;

function Random(below: integer): integer;
begin
  seed := (seed * 2045 + 1) mod 1048576;
  Random := seed div 16 mod below
end;

{ The mean distance in a random graph, by Floyd and Warshall's method. }
function MeanDistance: integer;
var i, j, k, first, through, total: integer;
begin
  for i := 1 to Nodes do
    for j := 1 to Nodes do
      if Random(10) = 0 then distance[i, j] := 1 + Random(1000) else distance[i, j] := Far;
  for k := 1 to Nodes do
    for i := 1 to Nodes do
    begin
      first := distance[i, k];
      for j := 1 to Nodes do
      begin
        through := first + distance[k, j];
        if through < distance[i, j] then distance[i, j] := through
      end
    end;
  total := 0;
  for i := 1 to Nodes do
    for j := 1 to Nodes do total := total + distance[i, j];
  MeanDistance := total div Nodes
end;

function Primes(upto: integer): integer;
var i, multiple, count: integer;
begin
  for i := 2 to upto do composite[i] := false;
  count := 0;
  for i := 2 to upto do
    if not composite[i] then
    begin
      count := count + 1;
      multiple := 2 * i;
      while multiple <= upto do
      begin
        composite[multiple] := true;
        multiple := multiple + i
      end
    end;
  Primes := count
end;

begin
  seed := 1;
  for pass := 1 to 5 do
  begin
    writeln(MeanDistance:1);
    writeln(Primes(Limit - 1000 * pass):1)
  end
end.
