{ D.29: unpack starts outside the unpacked array. }
program fault(output);
var loose: array [1..5] of char; tight: packed array [1..3] of char; i: integer;
begin
  tight := 'abc'; i := 6;
  unpack(tight, loose, i)
end.
