{ 6.8.3.9: a loop that ends at the last value of its type does not wrap. }
program lastvalue(output);
type colour = (red, green, blue);
var i, n, limit: integer; b, top: 0..255; s: -128..127; w: 0..65535;
  c: char; t: Boolean; k: colour;
begin
  n := 0; for i := maxint - 2 to maxint do n := n + 1; write(n:1);
  limit := maxint; n := 0; for i := limit - 1 to limit do n := n + 1; write(n:2);
  n := 0; for i := 1 - limit downto -limit do n := n + 1; write(n:2);
  top := 255; n := 0; for b := 0 to top do n := n + 1; write(n:4);
  n := 0; for b := 255 downto 0 do n := n + 1; write(n:4);
  n := 0; for s := 127 downto -128 do n := n + 1; write(n:4);
  n := 0; for w := 0 to 65535 do n := n + 1; write(n:6);
  n := 0; for c := chr(255) downto chr(0) do n := n + 1; writeln(n:4);
  for t := false to true do write(t:6);
  for t := true downto false do write(t:6);
  for k := blue downto red do write(ord(k):2);
  writeln
end.
