program NeverAssigned(output);
var total, filled, passed: integer;

procedure Fill(var n: integer);
begin n := 2 end;

begin
  filled := 1;
  Fill(passed);
  if filled > passed then
    writeln(total); { W0301 }
  writeln(filled + passed:1)
end.
