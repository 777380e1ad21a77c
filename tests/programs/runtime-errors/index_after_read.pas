{ 6.5.3.2: an index is checked again after read has changed it. }
program reread(input, output);
var a: array [1..3] of integer; i: integer;
begin
  i := 1; i := i + ord(eof);
  read(a[i], i, a[i])
end.
