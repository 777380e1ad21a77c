{ Only `missing` is unknown: every other name has a declaration, however damaged. }
program Several(output);
const size := 10;
      half = size div 2;
type colour = (red, green blue);
     point = record x: integer; y integer end;
     row = array [1..size of point;
var c: colour;
    p: point
    r: row;
    : integer;

procedur Show(n: integer);
begin writeln(n) end;

function Sum(a: integer, b: integer): integer; forward;

function Sum;
begin Sum := a + b end;

begin
  c := blue;
  with p do y := x;
  r[half].y := Sum(1, 2);
  count := 0;
  Show(count);
  missing := 1
end.
