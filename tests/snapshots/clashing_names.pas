program Clashes(output);
var int, y1, errno: integer;

procedure First;
  procedure Helper; begin int := 1 end;
begin Helper end;

procedure Second;
var memcpy: array [1..2] of integer; other: array [1..2] of integer;
  procedure Helper; begin y1 := 2 end;
begin Helper; memcpy[1] := 1; other[2] := memcpy[1]; errno := other[2] end;

begin First; Second end.
