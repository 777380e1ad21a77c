{ D.4: a function's result is undefined once its variable has been disposed of. }
program dangling(output);
type link = ^integer;
var p, q: link;
function stale: link;
begin stale := q; dispose(q) end;
begin new(q); p := stale end.
