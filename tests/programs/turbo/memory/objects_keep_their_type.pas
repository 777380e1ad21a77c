{ A copy of an object has the methods of the type that it is declared with. }
program ObjectsKeepTheirType;
type
  Shape = object Size: Integer; constructor Init; function Name: string; virtual; end;
  Ring = object(Shape) Hole: Integer; function Name: string; virtual; end;
constructor Shape.Init; begin Size := 3 end;
function Shape.Name: string; begin Name := 'shape' end;
function Ring.Name: string; begin Name := 'ring' end;
procedure Assign(var Target, Source: Shape); begin Target := Source end;
procedure ByValue(S: Shape); begin WriteLn(S.Name, S.Size) end;
procedure PassOn(var S: Shape); begin ByValue(S) end;
var S: Shape; R: Ring;
begin
  S.Init; R.Init; R.Size := 8;
  Assign(S, R);
  WriteLn(S.Name, S.Size);
  ByValue(R);
  PassOn(R)
end.
