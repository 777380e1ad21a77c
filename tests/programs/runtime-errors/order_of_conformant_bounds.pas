{ F.8: the first parameter is bound, and fails, before the second is evaluated. }
program Test(output);
type Small = 0..9;
var v: array[1..20] of integer;
function Loud: integer; begin writeln('loud'); Loud := 1 end;
procedure Narrow(var c: array[lo..hi: Small] of integer; y: integer); begin end;
procedure Wide(var c: array[lo..hi: integer] of integer); begin Narrow(c, Loud) end;
begin Wide(v) end.
