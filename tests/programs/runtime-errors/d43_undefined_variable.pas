{ D.43: a local variable does not keep its value from the last call. }
program fault(output);
procedure count(first: Boolean);
var total: integer;
begin
  if first then total := 0;
  writeln(total:1)
end;
procedure twice;
begin count(true); count(false) end;
begin
  twice
end.
