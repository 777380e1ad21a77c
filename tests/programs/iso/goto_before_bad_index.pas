{ F.2: the first index leaves, so the second is never checked. }
program Test(output);
label 9;
var m: array[1..3, 1..3] of integer;
function Quit: integer; begin Quit := 1; goto 9 end;
procedure Put1(k: integer); begin m[Quit, k] := 1 end;
begin Put1(4); 9: writeln('left') end.
