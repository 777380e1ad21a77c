{ 6.4.5, 6.4.6: sets whose base types are different subranges of one host mix freely. }
program setbases(output);
type wide = set of -300..300;
var low: set of -10..10; high: set of 5..200; all: wide; i, j: integer;
  digits: packed set of '0'..'9'; chars: packed set of char;

procedure show(s: wide);
var i: integer;
begin for i := -300 to 300 do if i in s then write(i:4); writeln end;

begin
  low := [-10, 5, 10]; high := [5, 7, 200];
  all := low + high; show(all); show(low * high); show(high - low); show(low);
  low := high - [200]; show(low);
  writeln(low <= high, low = high:6, high >= low:6, all * [0..9] = low:6);
  i := -250; j := 290; low := [i, 3, j] * [0..9]; show(low);
  writeln([i, j] = [j, i], low = [3, j]:6);
  digits := ['3'..'5']; chars := digits + ['x']; digits := chars - ['x', '4'];
  writeln('x' in chars, 'x' in digits:6, digits = ['3', '5']:6)
end.
