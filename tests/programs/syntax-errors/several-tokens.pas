program Several(output);
var a: integer;
begin
  writeln("one", "two");
  if a != 1 then a := 1;
  if 'x' = 'y then begin
    writeln('don't go');
  end;
  writeln(‘hello, world’);
  a := 99999999999999999999;
  if 1 < a < 3 then a := b;
  a := 'c'
end.
