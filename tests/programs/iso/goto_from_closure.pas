{ 6.8.2.4: a goto in a routine parameter returns to the activation that passed it. }
program escape(output);

procedure never;
begin writeln('never') end;

procedure level(n: integer; procedure leave);
label 1;
  procedure back;
  begin goto 1 end;
begin
  write(' in', n:1);
  if n = 5 then leave
  else if n = 2 then level(n + 1, back)
  else level(n + 1, leave);
  write(' after', n:1);
1: write(' out', n:1)
end;

begin level(1, never); writeln end.
