{ D.60: an array's bounds lie outside those of the schema. }
program fault(output);
type small = 1..5;
var a: array [1..9] of integer;
procedure inner(var v: array [lo..hi: small] of integer);
begin v[lo] := hi end;
procedure outer(var v: array [lo..hi: integer] of integer);
begin inner(v) end;
begin
  outer(a)
end.
