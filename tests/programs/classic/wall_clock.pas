{ The seconds since 1970 passed a thousand million in 2001. }
program WallClockTime(output);
begin
  writeln(wallclock > 1000000000)
end.
