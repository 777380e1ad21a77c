{ 6.6.5.3: the long forms of new and dispose. }
program tags(output);
type
  kind = (leaf, branch);
  node = record
    id: integer;
    case k: kind of
      leaf: (c: char);
      branch: (case wide: Boolean of
                 false: (one: integer);
                 true: (many: array [1..100] of integer))
  end;
var p, q, r: ^node; i: integer;
begin
  new(p, leaf); p^.id := 1; p^.k := leaf; p^.c := 'c';
  new(q, branch, true); q^.k := branch; q^.wide := true;
  with q^ do for i := 1 to 100 do many[i] := i;
  new(r, branch); r^.k := branch; r^.wide := true; r^.many[100] := 5;
  r^.wide := false; r^.one := 6;
  writeln(p^.id:1, p^.c:2, q^.many[100]:4, r^.one:2);
  dispose(p, leaf); dispose(q, branch, true); dispose(r, branch)
end.
