{ Records that C may see have no hidden member, so full checks go by the tag field. }
program VariantBesideC(output);
type shape = record case round: boolean of true: (radius: integer); false: (side: integer) end;
var s: shape;
function toupper(c: integer): integer; external;
begin
  s.round := true; s.radius := toupper(97);
  writeln(s.radius:1);
  writeln(s.side:1)
end.
