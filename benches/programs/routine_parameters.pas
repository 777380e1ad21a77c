{ Procedural parameters: a heapsort that knows nothing of its data, and a double integral. }
program RoutineParameters(output);

const Count = 100000;

var keys: array [1..Count] of integer; seed, pass: integer;

procedure HeapSort(n: integer; function Less(i, j: integer): Boolean;
                   procedure Exchange(i, j: integer));
var i: integer;

  procedure Sift(root, last: integer);
  var child: integer;
  begin
    child := 2 * root;
    while child <= last do
    begin
      if child < last then
        if Less(child, child + 1) then child := child + 1;
      if Less(root, child) then
      begin
        Exchange(root, child);
        root := child;
        child := 2 * root
      end
      else child := last + 1
    end
  end;

begin
  for i := n div 2 downto 1 do Sift(i, n);
  for i := n downto 2 do
  begin
    Exchange(1, i);
    Sift(1, i - 1)
  end
end;

{ Sorts random keys by their distance from a centre. }
procedure SortAround(centre: integer);
var i, exchanges: integer;

  function Nearer(i, j: integer): Boolean;
  begin
    Nearer := abs(keys[i] - centre) < abs(keys[j] - centre)
  end;

  procedure Swap(i, j: integer);
  var spare: integer;
  begin
    spare := keys[i]; keys[i] := keys[j]; keys[j] := spare;
    exchanges := exchanges + 1
  end;

begin
  for i := 1 to Count do
  begin
    seed := (seed * 2045 + 1) mod 1048576;
    keys[i] := seed
  end;
  exchanges := 0;
  HeapSort(Count, Nearer, Swap);
  writeln(keys[1]:1, ' ', exchanges:1)
end;

function Integral(function f(x: real): real; from, upto: real; steps: integer): real;
var i: integer; width, sum: real;
begin
  width := (upto - from) / steps;
  sum := 0;
  for i := 1 to steps do sum := sum + f(from + (i - 0.5) * width);
  Integral := sum * width
end;

function Slice(x: real): real;
  function Height(y: real): real;
  begin
    Height := x * x + x * y + 1
  end;
begin
  Slice := Integral(Height, 0, x, 6000)
end;

begin
  seed := 1;
  for pass := 1 to 10 do SortAround(100000 * pass);
  writeln(Integral(Slice, 0, 2, 10000):1:5)
end.
