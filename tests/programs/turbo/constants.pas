{ Constant expressions, and typed constants, which are variables that keep their values. }
program Constants;
type Point = record X, Y: Integer end; Day = (Mon, Tue, Wed);
const
  Size = 2 shl 3 - 1; Title = 'Turbo' + ' ' + 'Pascal'; Bell = Chr(7);
  Letters = ['a'..'z'] - ['e']; Bytes = SizeOf(Point) * Length(Title); Last = Ord(High(Day));
  Origin: Point = (X: 1; Y: -1);
  Names: array[Day] of string[3] = ('Mon', 'Tue', 'Wed');
  Grid: array[0..1, 0..1] of Point = (((X: 1; Y: 2), (X: 3; Y: 4)), ((X: 5; Y: 6), (X: 7; Y: 8)));
  Hex: array[0..15] of Char = '0123456789ABCDEF';
  Vowels: set of Char = ['a', 'e', 'i'..'i'];
  Ratio: Real = 1 / 4; Home: ^Point = @Origin; Nowhere: Pointer = nil;

function Ticket: Integer;
const Next: Integer = 100;
begin Inc(Next); Ticket := Next end;

begin
  WriteLn(Size, ' ', Title, ' ', Ord(Bell), ' ', 'e' in Letters, ' ', Bytes, ' ', Last);
  Origin.X := 9;
  WriteLn(Home^.X, ' ', Names[Tue], ' ', Grid[1, 0].Y, ' ', Hex[Size], ' ', 'i' in Vowels);
  Write(Ratio:0:2, ' ', Nowhere = nil, ' ', Ticket); WriteLn(' ', Ticket)
end.
