{ 6.1.8, 6.1.9: either bracket closes a comment, and comments do not nest. }
program comments(output);
{ opened with a brace *)
(* opened with a parenthesis }
{ a second { opens nothing }
{ text that is special in a C comment: */ /* ??/
  and a final backslash \
}
var{}n(**):integer;
begin
  n:={here}1(***)+(*) still inside *)2;
  { it's no string }
  writeln(n:1) {$not a directive}
end.
