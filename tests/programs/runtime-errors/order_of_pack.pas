{ F.8: every argument is evaluated before pack fails. }
program Test(output);
var a: array[1..3] of integer; z: array[1..2] of packed array[1..2] of integer;
function Loud: integer; begin writeln('loud'); Loud := 1 end;
procedure Go(k: integer); begin pack(a, k, z[Loud]) end;
begin a[1] := 1; a[2] := 2; a[3] := 3; Go(4) end.
