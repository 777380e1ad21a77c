program Units;
uses Crt, Absent; { E0307 }
begin
  Crt.ClearScreen; { E0306 }
  FromTheAbsentUnit(1)
end.
