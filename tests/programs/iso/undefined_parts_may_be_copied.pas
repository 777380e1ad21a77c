{ 6.7.1, 6.8.2.2: undefined variables may be passed by var, and partly defined ones copied. }
program partial(output);
type pair = record a, b: integer end; list = array [1..4] of pair;
var x, y: list; n: integer;

procedure define(var n: integer);
begin n := 5 end;

function first(l: list): integer;
begin first := l[1].a end;

begin
  define(n); define(x[1].a);
  y := x;
  writeln(n + first(y):1)
end.
