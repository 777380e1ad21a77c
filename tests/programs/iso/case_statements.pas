{ 6.8.3.5: case on each ordinal type, with sparse labels and an index evaluated once. }
program cases(output);
type suit = (clubs, diamonds, hearts, spades);
var s: suit; i, calls: integer;

function pick(n: integer): integer;
begin calls := calls + 1; pick := n * maxint end;

begin
  for s := clubs to spades do
    case s of
      hearts, diamonds: case s = hearts of true: write('H'); false: write('D') end;
      clubs: ;
      spades: begin write('S'); write('!') end;
    end;
  calls := 0;
  for i := -1 to 1 do
    case pick(i) of
      -maxint: write(' least');
      0: write(' zero');
      maxint: write(' most')
    end;
  case '''' of '"', '\': write(' no'); '''': write(' quote') end;
  writeln(calls:2)
end.
