{ D.3: a nil pointer is followed. }
program fault(output);
var p: ^integer;
begin
  p := nil;
  p^ := 1
end.
