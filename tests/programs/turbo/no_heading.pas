{ With no heading a program is read as Turbo Pascal, with Turbo's output formats. }
var r: Real;
begin
  r := 1.5;
  WriteLn(42, -7, True, False, 'x');
  WriteLn(r); WriteLn(-r / 1000); WriteLn(r:12); WriteLn(r:0:0, r:8:3, 'long':2, True:6)
end.
