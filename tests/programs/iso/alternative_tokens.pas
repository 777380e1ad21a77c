{ 6.1.9: the alternative spellings of brackets and of the arrow. }
program tokens(output);
type link = @integer;
var a: array (.1..3.) of integer; p: link; s: set of 0..9;
begin
  a(.1.) := 10; a[2.) := 20; a(.3] := 30;
  new(p); p@ := a[1] + a(.2.) + a(.3.);
  s := (.1, 3..5.);
  writeln(p^:1, ' ', 4 in s, ' ', s = (..));
  dispose(p)
end.
