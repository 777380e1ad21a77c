{ 6.1.5, 6.1.6: a leading zero is not octal, and a label is known by its value. }
program numbers(output);
label 0010, 9999, 0;
begin
  writeln(010:1, ' ', 0089:1, ' ', 0000000000000000000000007:1, ' ', 2147483647:1);
  writeln(1e3:7:1, 1E+2:7:1, 25e-1:7:1, 007.50:7:2, 0.5e01:7:1);
  writeln(3.14159265358979323846264338327950288419716939937510:12:10);
  goto 10;
0: writeln('zero');
  goto 9999;
010: writeln('ten');
  goto 00;
9999:
end.
