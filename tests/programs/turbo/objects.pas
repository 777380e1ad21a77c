{ Inheritance, static and virtual methods, constructors, destructors and TypeOf. }
program Objects;
type
  PShape = ^Shape;
  Shape = object
    Name: string[10];
    constructor Init(AName: string);
    destructor Done; virtual;
    function Area: Integer; virtual;
    function Kind: Char;
    procedure Show;
  end;
  PSquare = ^Square;
  Square = object(Shape)
    constructor Init(ASide: Integer);
    destructor Done; virtual;
    function Area: Integer; virtual;
    function Kind: Char;
  private
    Side: Integer;
  end;
  Cube = object(Square)
    function Area: Integer; virtual;
  end;

constructor Shape.Init(AName: string); begin Name := AName end;
destructor Shape.Done; begin WriteLn('done ', Name) end;
function Shape.Area: Integer; begin Area := 0 end;
function Shape.Kind: Char; begin Kind := 'h' end;

procedure Shape.Show;
  procedure Line;
  begin WriteLn(Name, ' ', Area, ' ', Self.Kind) end;
begin Line end;

constructor Square.Init(ASide: Integer); begin inherited Init('square'); Side := ASide end;
destructor Square.Done; begin Write('side ', Side, ' '); Shape.Done end;
function Square.Area: Integer; begin Area := Sqr(Side) end;
function Square.Kind: Char; begin Kind := 'q' end;
function Cube.Area: Integer; begin Area := 6 * inherited Area end;

procedure Describe(var s: Shape);
begin Write(TypeOf(s) = TypeOf(Cube), ' '); s.Show end;

var plain: Shape; c: Cube; p: PShape;
begin
  plain.Init('plain'); c.Init(2); p := New(PSquare, Init(3));
  Describe(plain); Describe(c); Describe(p^);
  with c do WriteLn(Kind, Area);
  plain := c; plain.Show; { the fields are copied, the type stays }
  Dispose(p, Done)
end.
