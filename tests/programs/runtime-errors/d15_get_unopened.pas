{ D.15: get, before any reset. }
program fault(output);
var f: text;
begin
  get(f)
end.
