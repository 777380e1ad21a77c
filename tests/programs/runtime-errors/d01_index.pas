{ D.1: an index outside the index type. }
program fault(output);
var a: array [1..3] of integer; i: integer;
begin
  i := 4;
  a[i] := 0
end.
