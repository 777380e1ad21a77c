{ 6.4.2.2, 6.6.6.4: char has 256 values in the order of their codes. }
program characters(output);
var c: char; n: integer; seen: array [char] of integer; high: set of char;
begin
  n := 0;
  for c := chr(0) to chr(255) do begin seen[c] := ord(c); n := n + seen[c] end;
  c := chr(200); high := [chr(128)..chr(255)];
  writeln(n:1, ord(c):4, c > 'z':5, c in high:5, seen[succ(c)]:4);
  writeln(ord('9') - ord('0'):1, pred('b'):2, chr(ord('A') + 25):2)
end.
