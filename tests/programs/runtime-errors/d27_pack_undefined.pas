{ D.27: pack copies an undefined component. }
program fault(output);
var loose: array [1..5] of char; tight: packed array [1..3] of char; i: integer;
begin
  for i := 1 to 2 do loose[i] := 'x';
  pack(loose, 1, tight)
end.
