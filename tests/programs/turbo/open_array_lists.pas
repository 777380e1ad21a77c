{ Free Pascal's list of values in place of an open array. }
program OpenArrayLists;
type
  Point = record X, Y: Integer end;
var
  Counter: Integer;
  Corner: Point;
  Name: string[10];

function Sum(const Numbers: array of Integer): LongInt;
var
  I: Integer;
  Total: LongInt;
begin
  Total := 0;
  for I := 0 to High(Numbers) do
    Total := Total + Numbers[I];
  Sum := Total
end;

function Depth(N: Integer): Integer;
begin
  if N = 0 then Depth := 1 else Depth := Sum([N, Depth(N - 1), N])
end;

procedure Show(Words: array of string; const Reals: array of Real; const Points: array of Point);
var
  I: Integer;
begin
  Words[0] := Words[0] + '!';
  for I := 0 to High(Words) do
    Write(Words[I], ' ');
  WriteLn(Reals[High(Reals)]:0:1, ' ', Points[0].Y)
end;

begin
  WriteLn(Sum([1, 2, 3]) + Sum([10]), ' ', Sum([Sum([1, 2]), Sum([3, 4])]), ' ', Depth(3));
  Counter := 0;
  while Sum([Counter, Counter]) < 6 do
    Inc(Counter);
  Corner.X := 1;
  Corner.Y := Counter;
  Name := 'name';
  Show(['a', 'text', Name, Name + 's'], [1.5, Counter], [Corner, Corner])
end.
