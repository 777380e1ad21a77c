{ D.26: pack starts outside the unpacked array. }
program fault(output);
var loose: array [1..5] of char; tight: packed array [1..3] of char; i: integer;
begin
  for i := 1 to 5 do loose[i] := 'x';
  i := 0;
  pack(loose, i, tight)
end.
