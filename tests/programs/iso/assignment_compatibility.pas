{ 6.4.6, 6.8.2.2: integers become reals wherever a value is assigned or passed. }
program compatible(output);
type count = integer; small = 1..10;
var x: real; n: count; s: small; t: 5..20;

function half(r: real): real;
begin half := r / 2 end;

function whole(i: small): real;
begin whole := i end;

begin
  n := maxint; x := n; writeln(x + n:12:1);
  t := 7; s := t; x := s div 2;
  writeln(x:3:1, half(s):4:1, whole(t):4:1, s / 2:4:1, 1 / 4:5:2, s = 7.0:5, 6.5 < t:5)
end.
