program NewWithoutVariant(output);
type kind = (plain, fancy);
     item = record size: integer; case k: kind of fancy: (extra: integer) end;
var p: ^item;
begin
  new(p, plain);
  p^.size := 3;
  writeln(p^.size:1);
  dispose(p, plain)
end.
