program Closures(output);

procedure Times(n: integer; procedure action(i: integer));
var i: integer;
begin for i := 1 to n do action(i) end;

procedure Sum;
var total: integer;
  procedure Add(i: integer);
  begin total := total + i end;
begin
  total := 0;
  Times(10, Add);
  writeln(total)
end;

begin Sum end.
