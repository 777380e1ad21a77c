program NeverCalled;

procedure Beep;
begin
  Port[$61] := 3 { E0802 }
end;

begin
  WriteLn('quiet')
end.
