{ PChar: literals, zero-based arrays, indexing and pointer arithmetic. }
program ZeroTerminated;
const Greeting: PChar = 'hello';
var buffer: array[0..15] of Char; p, q: PChar;
begin
  p := Greeting; q := buffer;
  while p^ <> #0 do begin q^ := UpCase(p^); Inc(p); Inc(q) end;
  q^ := #0;
  WriteLn(p - Greeting, ' ', Greeting[1], ' ', Greeting + 3);
  q := buffer; q[4] := '!'; WriteLn(q)
end.
