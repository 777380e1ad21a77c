program Extensions(output);
label 1, 2;
var i: integer;
const late = 1; { E0801 }
      sum = 1 + 2; { E0801 }
type colour = (red, green);
     pair = record a, b: integer end;
var name: alfa; { E0801 }

function Both: pair; { E0801 }
var p: pair;
begin Both := p end;

procedure Outside; external; { E0801 }

begin
  case i of
    1..3: ; { E0801 }
    others: { E0801 }
  end;
  1: 2: ; { E0801 }
  writeln(red); { E0801 }
  i := i and 1; { E0801 }
  i := integer(red); { E0801 }
  reset(output, 'name'); { E0801 }
  halt { E0801 }
end.
