{ What Crt's routines leave in its variables. The report bypasses the screen. }
program CrtState;
uses Crt;
var
  Report, Screen: Text;
begin
  Assign(Report, ''); Rewrite(Report);
  TextMode(CO80); WriteLn(Report, LastMode);
  Window(5, 3, 40, 10); WriteLn(Report, WindMin, ' ', WindMax);
  TextColor(Green); HighVideo; WriteLn(Report, TextAttr);
  GotoXY(4, 2); InsLine; DelLine;
  Sound(440); NoSound;
  AssignCrt(Screen); Rewrite(Screen); Close(Screen);
  WriteLn(Report, WhereX, ' ', WhereY);
  Close(Report);
end.
