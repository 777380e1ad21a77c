{ 6.4.3.4: sets with negative members, with thousands of members, and far from zero. }
program widesets(output);
var
  around: set of -100..100; sieve: set of 2..5000; far: set of 1000000..1000009;
  i, j, count: integer;
begin
  around := [-100, -65..-63, -1..1, 100];
  around := around - [0] + [-7];
  for i := -200 to 200 do if i in around then write(i:5);
  writeln;
  sieve := [2..5000]; count := 0;
  for i := 2 to 5000 do
    if i in sieve then begin
      count := count + 1; j := 2 * i;
      while j <= 5000 do begin sieve := sieve - [j]; j := j + i end
    end;
  writeln(count:1, 4999 in sieve:5, [4993, 4999] <= sieve:5);
  i := 1000003; far := [i, 1000009];
  writeln(i in far, 3 in far:6, -maxint in far:6, far = [1000009, 1000003]:6)
end.
