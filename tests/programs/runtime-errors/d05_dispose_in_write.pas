{ D.5: a write-parameter disposes of the file that is being written. }
program written(output);
var p: ^text;
function one: integer;
begin dispose(p); one := 1 end;
begin new(p); rewrite(p^); write(p^, one, 2) end.
