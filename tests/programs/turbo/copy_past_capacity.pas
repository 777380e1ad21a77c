{ Copy from beyond a short string's capacity is empty, and gives gcc no cause for a warning. }
program CopyPast;
var tiny: string[1]; s: string;
begin
  tiny := ParamStr(1); s := ParamStr(1);
  WriteLn('[', Copy(tiny, 8, ParamCount), '] [', Copy(s + tiny, ParamCount + 2, 9), ']')
end.
