{ F.3: the first member fails before the second is evaluated. }
program Test(output);
var s: set of 0..200;
function Loud: integer; begin writeln('loud'); Loud := 1 end;
procedure Go(k: integer); begin s := [k, Loud] end;
begin Go(300) end.
