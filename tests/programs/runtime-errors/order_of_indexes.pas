{ F.2: the first index is evaluated before the second fails. }
program Test(output);
var m: array[1..3, 1..3] of integer;
function Loud: integer; begin writeln('loud'); Loud := 1 end;
procedure Put1(k: integer); begin m[Loud, k] := 1 end;
begin Put1(4) end.
