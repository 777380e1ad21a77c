{ D.30: unpack copies an undefined component. }
program fault(output);
var loose: array [1..5] of char; tight: packed array [1..3] of char; i: integer;
begin
  for i := 1 to 2 do tight[i] := 'x';
  unpack(tight, loose, 1)
end.
