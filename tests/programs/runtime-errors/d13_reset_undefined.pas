{ D.13: reset of a file that was never written. }
program fault(output);
var f: text;
begin
  reset(f)
end.
