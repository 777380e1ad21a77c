{ The value is evaluated before its width fails. }
program Test(output);
function Loud: integer; begin writeln('loud'); Loud := 1 end;
procedure Show(w: integer); begin write(Loud:w) end;
begin Show(0) end.
