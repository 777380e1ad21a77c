{ D.48: a function ends without a result. }
program fault(output);
function sign(n: integer): integer;
begin
  if n > 0 then sign := 1
end;
begin
  writeln(sign(0))
end.
