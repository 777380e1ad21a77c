{ Turbo Pascal 3 had the screen routines built in. }
program Three;
type Line = string[80];
var s: Line;
begin
  ClrScr; LowVideo; s := 'no uses clause'; WriteLn(s); NormVideo
end.
