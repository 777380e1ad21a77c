{ D.6: the value for a buffer-variable moves the file. }
program moved(output);
var f: file of integer;
function next: integer;
begin put(f); next := 1 end;
begin rewrite(f); f^ := 1; f^ := next end.
