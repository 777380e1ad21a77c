{ 6.4.3.3, 6.6.5.2: a component comes back from a file with the variant that it had. }
program filedvariants(output);
type
  tagged = record case isreal: Boolean of true: (x: real); false: (n: integer) end;
  tagless = record case Boolean of true: (c: char); false: (k: integer) end;
var f: file of tagged; g: file of tagless; t: tagged; u: tagless;
begin
  rewrite(f); t.isreal := false; t.n := 7; write(f, t); t.isreal := true; t.x := 0.5; write(f, t);
  reset(f); read(f, t); write(t.n:1, f^.x:4:1); t.isreal := true; t.x := 2; write(t.x:4:1);
  rewrite(g); u.c := 'q'; write(g, u); u.k := 9; write(g, u);
  reset(g); read(g, u); writeln(' ', u.c, g^.k:2)
end.
