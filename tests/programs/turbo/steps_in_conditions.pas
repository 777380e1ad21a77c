{ A condition that needs statements of its own runs them each time, and only when it is reached. }
program StepsInConditions;
var Line: string; At, Turns: Integer;
function Next: Char; begin Inc(At); Write(Line[At]); Next := Line[At] end;
begin
  Line := 'ab1c.xy?z!12a3..'; At := 0; Turns := 0;
  while Next in ['a'..'z', '1'] do Write('-');
  WriteLn;
  repeat
    Inc(Turns);
    if Turns = 1 then Continue;
    Write('+')
  until Next in ['?', '!'];
  WriteLn;
  for Turns := 1 to 3 do
    if Turns = 1 then Write('[first]')
    else if Next in ['y', 'z'] then Write('[letter]')
    else if (Turns = 3) and (Next in ['1', '2']) and (Next in ['2', '4']) then Write('[digits]')
    else Write('[other]');
  WriteLn;
  WriteLn((At = 0) and (Next in ['a', 'c']), ' ', (At > 0) or (Next in ['a', 'c']), ' ', At)
end.
