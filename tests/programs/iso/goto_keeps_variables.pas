{ 6.8.2.4: variables keep their latest values after a goto from an inner routine. }
program keeps(output);
label 9;
var total: integer;

function attempts(limit: integer): integer;
label 1, 2;
var tries, sum, i: integer; x: real;
  function fail(final: Boolean): integer;
  begin fail := 0; if final then goto 2; goto 1 end;
begin
  tries := 0; sum := 0; x := 1; attempts := -1;
1: tries := tries + 1; x := x * 2; limit := limit - 1;
  for i := 1 to 10 do begin
    sum := sum + i; attempts := sum;
    if i = tries then sum := 1000 + fail(limit = 0)
  end;
2: writeln(tries:1, sum:3, x:5:1, limit:2)
end;

procedure stop;
begin total := total + 1; goto 9 end;

begin
  total := attempts(4); stop; total := 0;
9: writeln(total:1)
end.
