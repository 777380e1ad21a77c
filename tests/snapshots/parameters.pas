program Parameters(output);
type Row = array [1..3] of integer;
var r: Row; m: array [0..1, 1..2] of real;

procedure Swap(var a, b: integer);
var t: integer;
begin t := a; a := b; b := t end;

{ Changes its own copy. }
function Reversed(v: Row): integer;
begin Swap(v[1], v[3]); Reversed := v[1] end;

procedure Zero(var a: array [top..bottom: integer; left..right: integer] of real);
var i, j: integer;
begin
  for i := top to bottom do
    for j := left to right do a[i, j] := 0
end;

function Twice(function f(v: Row): integer): integer;
begin Twice := f(r) + f(r) end;

begin Zero(m); writeln(Twice(Reversed)) end.
