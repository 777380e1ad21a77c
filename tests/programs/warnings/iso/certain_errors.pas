program CertainErrors(output);
var i: integer;
    digit: 0..9;
    a: array [1..3] of integer;
begin
  i := 0;
  if i > 0 then
    begin
      i := maxint + 1; { W0303 }
      i := 1 div 0; { W0303 }
      digit := 10; { W0304 }
      a[4] := 1 { W0304 }
    end;
  writeln('not reached, so not an error')
end.
