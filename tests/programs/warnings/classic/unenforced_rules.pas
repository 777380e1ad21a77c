program UnenforcedRules(input);
label 9; { E0703 }
type colour = (red, green, blue);
     shape = record case colour of red: (size: integer) end; { E0413 }
var i: integer;
    pair: packed record left, right: integer end;

procedure Fill(var n: integer);
begin n := 7 end;

function NoResult: integer; { E0613 }
begin end;

procedure Count;
begin
  for i := 1 to 3 do { E0706 }
    write(i:2) { E0309 }
end;

begin
  Fill(pair.left); { E0603 }
  Count;
  writeln(pair.left:2)
end.
