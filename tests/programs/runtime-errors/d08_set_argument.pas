{ D.8: a set argument with a member outside the base type of its parameter. }
program fault(output);
type digits = set of 0..9;
var s: set of 0..20;
procedure show(d: digits);
begin writeln(1 in d) end;
begin
  s := [1, 12];
  show(s)
end.
