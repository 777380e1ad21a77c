{ Wide sets: a compiler's analysis of which of 256 variables are live in each basic block. }
program WideSets(output);

const Blocks = 2000;

type
  Variable = 0..255;
  Variables = set of Variable;
  Block = record
    used, defined, liveIn, liveOut: Variables;
    next, branch: 1..Blocks
  end;

var graph: array [1..Blocks] of Block; seed, pass, sweeps, live: integer;

function Random(below: integer): integer;
begin
  seed := (seed * 2045 + 1) mod 1048576;
  Random := seed div 16 mod below
end;

procedure Build;
var b, i: integer;
begin
  for b := 1 to Blocks do
    with graph[b] do
    begin
      used := []; defined := []; liveIn := []; liveOut := [];
      used := used + [Random(256)];
      for i := 1 to 6 do defined := defined + [Random(256)];
      next := b mod Blocks + 1;
      i := b + Random(40) - 25;
      branch := i mod Blocks + 1
    end
end;

procedure Analyse;
var b: integer; entering: Variables; changed: Boolean;
begin
  repeat
    changed := false;
    sweeps := sweeps + 1;
    for b := 1 to Blocks do
      with graph[b] do
      begin
        liveOut := graph[next].liveIn + graph[branch].liveIn;
        entering := used + (liveOut - defined);
        if entering <> liveIn then begin liveIn := entering; changed := true end
      end
  until not changed
end;

procedure Count;
var b: integer; v: Variable;
begin
  for b := 1 to Blocks div 10 do
    for v := 0 to 255 do
      if v in graph[10 * b].liveOut then live := live + 1
end;

begin
  seed := 3; sweeps := 0; live := 0;
  for pass := 1 to 60 do begin Build; Analyse; Count end;
  writeln(sweeps:1, ' ', live:1)
end.
