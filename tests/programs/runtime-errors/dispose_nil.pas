{ dispose of nil. }
program fault(output);
var p: ^char;
begin
  p := nil;
  dispose(p)
end.
