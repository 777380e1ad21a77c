{ 'TTY:' is the terminal, and /I opens it without waiting for a first line. }
program terminal;
var termin, termout: packed file of char;
begin
  rewrite(termout, 'TTY:', '/O'); reset(termin, 'TTY:', '/O/I');
  write(termout, '**'); break(termout); breakin(termin, true);
  get(termin);
  while not eoln(termin) do begin write(termout, termin^); get(termin) end;
  writeln(termout)
end.
