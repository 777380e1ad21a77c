program Objects;
type Point = record X, Y: Integer end;
     Wrong = object(Point) end; { E0417 }
     Shape = object
       constructor Init;
       procedure Draw; virtual;
     end;
     Circle = object(Shape)
       procedure Draw(Size: Integer); virtual; { E0418 }
     end;
var S: ^Shape;

constructor Shape.Init;
begin
  inherited Init { E0511 }
end;

procedure Shape.Draw;
begin
  Fail { E0708 }
end;

procedure Circle.Draw(Size: Integer);
begin end;

begin
  New(S, Draw) { E0501 }
end.
