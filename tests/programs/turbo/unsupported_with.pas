{ The names inside a statement that cannot be translated are nobody's error. }
program UnsupportedWith;
uses Dos;
begin
  WriteLn('reached');
  if ParamCount > 0 then
    with DateTime(Ptr($40, 0)^) do
      Year := 1990
end.
