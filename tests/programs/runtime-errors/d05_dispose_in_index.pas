{ D.5: an index expression disposes of the array that it indexes. }
program indexed(output);
type pair = array [1..2] of integer;
var p: ^pair;
function first: integer;
begin dispose(p); first := 1 end;
begin new(p); p^[1] := 1; writeln(p^[first]) end.
