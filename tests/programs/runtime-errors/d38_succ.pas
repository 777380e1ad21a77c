{ D.38: succ of the last value. }
program fault(output);
var c: (red, green);
begin
  c := green;
  writeln(ord(succ(c)))
end.
