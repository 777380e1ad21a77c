{ 6.2.3.3, 6.6.3.4: a routine passed down a recursion keeps the activation that it came from. }
program closures(output);

procedure nothing;
begin writeln end;

procedure descend(level: integer; procedure above);
var visits: integer;
  procedure here;
  begin visits := visits + 1; write(level:2); above end;
begin
  visits := 0;
  if level < 4 then descend(level + 1, here);
  here;
  if level = 1 then writeln(visits:2)
end;

begin descend(1, nothing) end.
