{ The names inside a statement that cannot be translated are nobody's error. }
program UnsupportedWith;
uses Dos;
var F: Text;
begin
  WriteLn('reached');
  if ParamCount > 0 then
    with TextRec(F) do
      Mode := fmClosed
end.
