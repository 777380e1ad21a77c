program Several(output);
var a, b: integer;
begin
  a := 1
  b := 2;
  if a > b writeln(a);
  a = 3;
  whlie a < b do a := a + 1;
  writeln('total: ', (a + b);
  if a = 1 then b := 1; else b := 2;
  b := * 2;
  c := true;
  a := true
end.
