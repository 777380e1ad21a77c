{ UCSD: exit leaves a named routine, from however deep inside it. }
program leaving;

segment procedure search(limit: integer);
  procedure probe(n: integer);
  begin
    write(n:2);
    if n = limit then exit(search);
    if n < 3 then probe(n + 1);
    write(' back')
  end;
begin probe(1); write(' not found') end;

function sign(n: integer): integer;
begin sign := -1; if n < 0 then exit(sign); sign := 1 end;

procedure quit;
begin exit(program) end;

begin
  search(2); writeln; search(9); writeln;
  writeln(sign(-5), ' ', sign(5));
  quit; writeln('not reached')
end.
