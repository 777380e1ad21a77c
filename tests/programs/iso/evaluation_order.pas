{ 6.7.2.1, 6.7.3, 6.8.2: the order is left open by the standard; here it is left to right. }
program order(output);
var n: integer; a: array [1..9] of integer; m: array [1..9, 1..9] of integer; s: set of 0..20;

function next: integer;
begin n := n + 1; next := n end;

function digits(a, b, c: integer): integer;
begin digits := 100 * a + 10 * b + c end;

procedure store(var target: integer; value: integer);
begin target := value end;

begin
  n := 0; writeln(next - next * next:1);
  n := 0; writeln(digits(next, next, next):1);
  n := 1; writeln(digits(n, next, n):1);
  n := 1; writeln(n + next:1, next + n:2);
  n := 0; a[next] := next; writeln(a[1]:1);
  n := 3; a[n] := next; writeln(a[3]:1);
  n := 0; m[next, next] := next; writeln(m[1, 2]:1);
  n := 4; store(a[n], next); writeln(a[4]:1);
  n := 0; s := [next..next + 1, 5 * next]; writeln(s = [1..3, 15]);
  n := 0; writeln(next < next, next:next);
  n := 1; n := n + next; writeln(n:1)
end.
