program LikelyBugs;
type Node = record Next: Pointer end;
var F: file;
    N: Node;
    I: Integer;

function Forgetful: Integer; { W0302 }
begin end;

procedure Save;
begin
  BlockWrite(F, N, SizeOf(N)) { W0305 }
end;

begin
  N.Next := nil;
  for I := 1 to 4 do
    case I of
      2: Write('first ');
      1..3: Write('second ') { W0306 }
    end;
  WriteLn('done')
end.
