program Sanitized(output);
type Link = ^integer;
var p: Link;

procedure Double(var n: integer);
begin n := 2 * n end;

begin
  new(p);
  p^ := 1;
  Double(p^);
  dispose(p)
end.
