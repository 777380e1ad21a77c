{ Packed-array comparison: sorts a table of names, and looks names up in it. }
program PackedArrays(output);

const Count = 20000; Width = 16;

type Name = packed array [1..Width] of char;

var table: array [1..Count] of Name; wanted: Name; seed, pass, i, found: integer;

procedure Invent(var n: Name);
var i: integer;
begin
  n := 'symbol          ';
  for i := 7 to 11 do
  begin
    seed := (seed * 2045 + 1) mod 1048576;
    n[i] := chr(ord('a') + seed div 131072)
  end
end;

procedure Sort(low, high: integer);
var i, j: integer; pivot, spare: Name;
begin
  i := low; j := high; pivot := table[(low + high) div 2];
  repeat
    while table[i] < pivot do i := i + 1;
    while pivot < table[j] do j := j - 1;
    if i <= j then
    begin
      spare := table[i]; table[i] := table[j]; table[j] := spare;
      i := i + 1; j := j - 1
    end
  until i > j;
  if low < j then Sort(low, j);
  if i < high then Sort(i, high)
end;

function Present(n: Name): Boolean;
var low, high, middle: integer;
begin
  low := 1; high := Count;
  while low < high do
  begin
    middle := (low + high) div 2;
    if table[middle] < n then low := middle + 1 else high := middle
  end;
  Present := table[low] = n
end;

begin
  seed := 1; found := 0;
  for pass := 1 to 20 do
  begin
    for i := 1 to Count do Invent(table[i]);
    Sort(1, Count);
    for i := 1 to 3 * Count do
    begin
      Invent(wanted);
      if Present(wanted) then found := found + 1
    end
  end;
  writeln(table[Count div 2], found:1)
end.
