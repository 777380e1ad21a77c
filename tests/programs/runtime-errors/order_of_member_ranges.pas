{ F.3: the first member is evaluated before the range fails. }
program Test(output);
var s: set of 0..200;
function Loud: integer; begin writeln('loud'); Loud := 1 end;
procedure Go(k: integer); begin s := [Loud, 1..k] end;
begin Go(300) end.
