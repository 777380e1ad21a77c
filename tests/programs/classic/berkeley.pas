{ Berkeley Pascal's command line, radix output and small routines. }
program berkeley(output);
var word: packed array [1..6] of char; i: integer; f: text;
begin
  for i := 1 to argc - 1 do begin argv(i, word); write('[', word, ']') end;
  writeln;
  writeln(ord(tab):1, 64:4 oct, 255:4 hex);
  linelimit(output, 10);
  rewrite(f, 'scratch'); close(f); remove('scratch');
  reset(f, 'scratch', '/O'); writeln(erstat(f) <> 0)
end.
