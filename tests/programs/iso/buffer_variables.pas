{ 6.5.5, 6.6.5.2: get, put and the buffer variable, also as an argument and in with. }
program buffers(output);
type pair = record a, b: integer end;
var f: file of pair; g: file of integer; t: text;

procedure double(var n: integer);
begin n := 2 * n end;

begin
  rewrite(f);
  with f^ do begin a := 1; b := 2 end;
  put(f); f^.a := 3; f^.b := 4; double(f^.b); put(f);
  reset(f); rewrite(g);
  while not eof(f) do begin g^ := f^.a + f^.b; put(g); get(f) end;
  reset(g); double(g^); write(g^:1); get(g); write(g^:3);
  reset(g); writeln(g^:2); { a change to the buffer did not reach the file }
  rewrite(t); t^ := 'a'; put(t); write(t, 'b'); t^ := 'c'; put(t); writeln(t);
  reset(t);
  while not eoln(t) do begin output^ := t^; put(output); get(t) end;
  writeln('[', t^, ']')
end.
