program ReadBack(output);
var c: char;
begin
  read(prd, c); reset(prd);
  writeln(prr, c, prd^);
  reset(prr); get(prr);
  writeln(prr^)
end.
