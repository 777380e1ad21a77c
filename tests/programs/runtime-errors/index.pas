{ The output so far is flushed before the report, even an unfinished line. }
program fault(output);
var a: array [1..3] of integer; i: integer;
begin
  for i := 1 to 4 do begin
    write(i:2);
    a[i] := i
  end
end.
