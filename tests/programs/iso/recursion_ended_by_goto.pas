{ 6.8.2.4: a routine that never returns is no endless recursion if a goto leaves it. }
program ended(output);
label 1;

procedure count(n: integer);
begin
  if n = 3 then goto 1;
  write(n:2);
  count(n + 1)
end;

begin
  count(0);
1: writeln(' done')
end.
