{ What a later member shows of a variable says nothing of the value that an earlier one read. }
program Test(output);
type digit = 0..9;
var i: integer; a: array[1..3] of digit;
function Change: digit; begin i := 2; Change := 1 end;
begin
  a[2] := 0;
  i := 100; writeln(ord([i, Change, a[i]] * [100] = []):1);
  i := 100; writeln(ord([0..i, Change, a[i]] <= [0..63]):1)
end.
