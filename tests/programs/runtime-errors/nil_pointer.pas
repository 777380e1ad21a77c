{ A list is followed past its end. }
program fault(output);
type link = ^node; node = record next: link end;
var p: link;
begin
  new(p); p^.next := nil;
  while true do p := p^.next
end.
