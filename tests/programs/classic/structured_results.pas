{ Functions return records, arrays and sets. }
program results(output);
type point = record x, y: integer end; pair = array [1..2] of integer; digits = set of 0..9;
var p: point; a: pair;

function moved(p: point; by: integer): point;
begin p.x := p.x + by; p.y := p.y - by; moved := p end;

function swapped(a: pair): pair;
var b: pair;
begin b[1] := a[2]; b[2] := a[1]; swapped := b end;

function upto(n: integer): digits;
begin upto := [0..n] end;

begin
  p.x := 1; p.y := 2; p := moved(moved(p, 10), 100);
  a[1] := 3; a[2] := 4; a := swapped(a);
  writeln(p.x:1, p.y:5, a[1]:2, a[2]:2, 4 in upto(5) - upto(3):5)
end.
