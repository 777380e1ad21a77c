program Assignments(output);
const limit = 3;
type name = packed array [1..4] of char;
var i: integer;
    n: name;
    a: array [1..2] of integer;
    b: array [1..2] of integer;
    loose: set of char;
    tight: packed set of char;
    f, g: text;
begin
  i := 2.5; { E0501 }
  n := 'abc'; { E0501 }
  a := b; { E0501 }
  loose := tight; { E0501 }
  limit := 4; { E0504 }
  f := g { E0508 }
end.
