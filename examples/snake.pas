{ The game of Snake, in Turbo Pascal with the Crt unit: colours, a frame of
  code page 437 characters, and the arrow keys. Esc gives up.

  Try it in a terminal with: p2c run examples/snake.pas
  A number after `--` seeds the food, to play the same game again. }
program Snake;

{$M 16384, 0, 0}

uses Crt;

const
  Width = 30;              { of the field, in cells that are two columns wide }
  Height = 20;
  Cells = Width * Height;
  Escape = #27;

type
  Direction = (Up, Down, Left, Right);
  Point = record X, Y: Integer end;

  { The body is a ring buffer, so a move changes only its two ends. }
  TSnake = object
    Body: array[0..Cells - 1] of Point;
    Head, Size: Integer;
    Heading: Direction;
    procedure Init;
    function Covers(P: Point): Boolean;
    procedure Turn(Wanted: Direction);
    procedure Grow(P: Point);
    procedure Shrink;
  end;

const
  Step: array[Direction] of Point = ((X: 0; Y: -1), (X: 0; Y: 1), (X: -1; Y: 0), (X: 1; Y: 0));
  Opposite: array[Direction] of Direction = (Down, Up, Right, Left);

var
  Player: TSnake;
  Food: Point;
  Score: Integer;
  Over: Boolean;

procedure Paint(P: Point; Color: Byte; Glyph: Char);
begin
  GotoXY(2 * P.X, P.Y + 1);
  TextColor(Color);
  Write(Glyph, Glyph)
end;

procedure TSnake.Init;
var Start: Point;
begin
  Head := 0;
  Size := 0;
  Heading := Right;
  Start.X := Width div 2;
  Start.Y := Height div 2;
  Grow(Start)
end;

function TSnake.Covers(P: Point): Boolean;
var I: Integer;
begin
  Covers := False;
  for I := 0 to Size - 1 do
    with Body[(Head + Cells - I) mod Cells] do
      if (X = P.X) and (Y = P.Y) then Covers := True
end;

procedure TSnake.Turn(Wanted: Direction);
begin
  if Wanted <> Opposite[Heading] then Heading := Wanted
end;

procedure TSnake.Grow(P: Point);
begin
  Head := (Head + 1) mod Cells;
  Body[Head] := P;
  Inc(Size);
  Paint(P, LightGreen, #219)
end;

procedure TSnake.Shrink;
begin
  Dec(Size);
  Paint(Body[(Head + Cells - Size) mod Cells], Black, ' ')
end;

procedure DrawFrame;

  procedure Row(Y: Integer; First, Middle, Last: Char);
  var Line: string[2 * Width];
  begin
    FillChar(Line[1], 2 * Width, Middle);
    Line[0] := Chr(2 * Width);
    GotoXY(1, Y);
    Write(First, Line, Last)
  end;

var Y: Integer;
begin
  ClrScr;
  TextColor(LightCyan);
  Row(1, #201, #205, #187);
  for Y := 2 to Height + 1 do Row(Y, #186, ' ', #186);
  Row(Height + 2, #200, #205, #188)
end;

procedure ShowStatus(const Message: string);
begin
  GotoXY(1, Height + 3);
  TextColor(Yellow);
  Write('Score: ', Score, '   ', Message);
  ClrEol
end;

procedure DropFood;
begin
  repeat
    Food.X := 1 + Random(Width);
    Food.Y := 1 + Random(Height)
  until not Player.Covers(Food);
  Paint(Food, LightRed, #177);
  ShowStatus('Steer with the arrow keys.')
end;

procedure Steer;
begin
  if KeyPressed then
    case ReadKey of
      Escape: Over := True;
      #0:                  { an extended key: its scan code follows }
        case ReadKey of
          #72: Player.Turn(Up);
          #80: Player.Turn(Down);
          #75: Player.Turn(Left);
          #77: Player.Turn(Right)
        end
    end
end;

procedure Advance;
var Next: Point;
begin
  with Player do
  begin
    Next.X := Body[Head].X + Step[Heading].X;
    Next.Y := Body[Head].Y + Step[Heading].Y;
    if not (Next.X in [1..Width]) or not (Next.Y in [1..Height]) or Covers(Next) then
    begin
      Over := True;
      Exit
    end;
    Grow(Next);
    if (Next.X <> Food.X) or (Next.Y <> Food.Y) then Shrink
    else
    begin
      Inc(Score);
      if Size = Cells then Over := True else DropFood
    end
  end
end;

procedure Seed;
var Code: Integer;
begin
  Val(ParamStr(1), RandSeed, Code);
  if Code <> 0 then Randomize
end;

begin
  Seed;
  Score := 0;
  Over := False;
  DrawFrame;
  Player.Init;
  DropFood;
  repeat
    Delay(110);
    Steer;
    if not Over then Advance
  until Over;
  ShowStatus('Game over.');
  NormVideo;
  WriteLn
end.
