{ Only the end of a chain must fit, unless every error is to be found. }
program WideChain(input, output);
var big, n: integer;
begin
  read(input, big);
  n := big + big - big * 2 + 3;
  writeln(n:1);
  writeln(big * 2 - 1:1)
end.
