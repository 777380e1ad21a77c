{ 6.2.2: an inner definition hides an outer one for its own region only. }
program scopes(output);
const k = 1;
type t = (red, green);
var x: integer; r: record x, k: integer; t: char end;

procedure first;
type t = (green, blue, red);
var x: t;
begin x := red; writeln(ord(x):1, ' ', k:1) end;

procedure second(k: char);
  function x: integer;
  const k = 40;
  begin x := k + ord(green) end;
begin writeln(k, ' ', x:1) end;

procedure third(third: integer);
begin writeln(third:1) end;

begin
  x := 5; r.x := 6; r.k := 7; r.t := 't';
  first; second('k'); third(3);
  writeln(x:1, r.x:2, r.k:2, r.t:2, ord(red):2)
end.
