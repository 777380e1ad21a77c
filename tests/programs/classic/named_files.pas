{ reset and rewrite take a file name; flush and close make the data visible. }
program named(output);
var f, g: text; numbers: file of integer; name: packed array [1..20] of char; n: integer;
begin
  rewrite(f, 'notes.txt'); writeln(f, 12); flush(f);
  name := 'notes.txt'; reset(g, name); read(g, n); write(n:1);
  writeln(f, 34); close(f);
  reset(g, name); readln(g); read(g, n); write(n:3); close(g);
  rewrite(numbers, 'data'); write(numbers, 56); close(numbers);
  reset(numbers, 'data'); writeln(numbers^:3)
end.
