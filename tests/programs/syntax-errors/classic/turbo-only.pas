program Extensions(output);
procedure p(out n: integer);
begin
  n := 1 // set it
end;
begin
  writeln('abc'[2])
end.
