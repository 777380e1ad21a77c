{ D.31: unpack runs past the end of the unpacked array. }
program fault(output);
var loose: array [1..5] of char; tight: packed array [1..3] of char; i: integer;
begin
  tight := 'abc'; i := 4;
  unpack(tight, loose, i)
end.
