{ 6.9.3.4: the floating and fixed forms, with halves rounded away from zero. }
program reals(output);
begin
  writeln(1.0); writeln(-0.15625); writeln(0.0);
  writeln(1234.5:1, 1234.5:10, -1234.5:12, 9.999:10, 1e100:10, 1e-100:10);
  writeln(0.125:4:2, -0.125:6:2, 2.25:4:1, 0.375:5:2, 1.25:9);
  writeln(9.996:1:2, 0.001:5:1, 123456.789:12:3, 1e15:19:1, 0.5:23:20)
end.
