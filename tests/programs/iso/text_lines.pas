{ 6.4.3.5, 6.9.2, 6.9.4: line ends read as spaces, and reset ends an unfinished line. }
program textlines(output);
var t: text; c: char;
begin
  rewrite(t); writeln(t, 'ab'); writeln(t); write(t, 'c');
  reset(t);
  while not eof(t) do begin
    if eoln(t) then write('$');
    read(t, c); write('[', c, ']')
  end;
  writeln;
  reset(t); readln(t, c); readln(t); writeln(c, t^); readln(t); writeln(eof(t));
  rewrite(t); reset(t); writeln(eof(t))
end.
