{ 6.6.5.4: the elements are looked at only after every argument has been evaluated. }
program Test(output);
type pair = packed array[1..2] of char;
var a: array[1..2] of char; b: array[1..1, 1..2] of char; z: array[1..1] of pair; y: pair;
function FillA: integer; begin a[1] := 'o'; a[2] := 'k'; FillA := 1 end;
function FillY: integer; begin y := 'go'; FillY := 1 end;
begin
  pack(a, 1, z[FillA]);
  writeln(z[1]);
  unpack(y, b[1], FillY);
  writeln(b[1, 1], b[1, 2])
end.
