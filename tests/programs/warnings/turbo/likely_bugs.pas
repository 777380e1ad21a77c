program LikelyBugs;
var I: Integer;

function Forgetful: Integer; { W0302 }
begin end;

begin
  for I := 1 to 4 do
    case I of
      2: Write('first ');
      1..3: Write('second ') { W0306 }
    end;
  WriteLn('done')
end.
