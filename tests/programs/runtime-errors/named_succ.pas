{ A report names a member of a local enumeration that has no name itself. }
program fault(output);
procedure toggle;
var state: (off, on);
begin
  state := on;
  state := succ(state)
end;
begin
  toggle
end.
