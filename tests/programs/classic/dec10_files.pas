{$C-,A+,D-}
{ DEC-10 Pascal, as Knuth's programs use it. }
program dec10(output);
type eightbits = 0..255;
var
  alpha: packed file of char; bytes: packed file of eightbits;
  name: packed array [1..30] of char; b: eightbits; c: char;
  untouched: integer; table: array [1..3] of integer;
begin
  writeln(untouched + table[2]:1); { globals start at zero }
  name := 'missing.tex'; reset(alpha, name, '/O'); writeln(erstat(alpha) <> 0);
  name := 'DSK:story.tex'; rewrite(alpha, name, '/O'); writeln(erstat(alpha):1);
  writeln(alpha, 'Hi', 7:2); break(alpha); close(alpha);
  reset(alpha, 'story.tex', '/O');
  while not eoln(alpha) do begin read(alpha, c); write(c) end;
  readln(alpha); writeln(eof(alpha):5);
  { Each element is one byte, so the text can be read back as numbers. }
  reset(bytes, name, '/O'); read(bytes, b); write(b:1, curpos(bytes):2);
  setpos(bytes, 3); write(bytes^:3);
  setpos(bytes, -1); writeln(curpos(bytes):2, eof(bytes):5)
end.
