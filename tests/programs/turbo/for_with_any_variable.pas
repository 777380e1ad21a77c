{ Turbo Pascal counts with a part of a variable at a fixed place. Any other is found once. }
program ForWithAnyVariable;
type Cell = record X: Integer; Inner: record Y: Byte end end;
var
  R: Cell;
  Tag: string[3];
  C: Char;
  A: array[1..3] of Integer;
  P: ^Integer;
  I: Integer;

procedure Show;
begin
  Write(R.X, ' ')
end;

procedure Nested;
var Own: Cell;
  procedure Inner;
  begin
    for Own.X := 1 to 2 do Write(Own.X)
  end;
begin
  Inner;
  WriteLn(' ', Own.X)
end;

begin
  for R.X := 1 to 3 do Show;
  WriteLn(R.X);
  with R.Inner do
    for Y := 255 downto 254 do Write(R.Inner.Y, ' ');
  WriteLn(R.Inner.Y);
  Tag := '?:';
  for Tag[1] := 'a' to 'b' do Write(Tag);
  for Byte(C) := 65 to 66 do Write(C);
  WriteLn;
  R.X := 9;
  for R.X := 3 to 1 do Write('never');
  WriteLn(R.X);
  { The body may move the counter on. }
  for R.X := 1 to 6 do
  begin
    Write(R.X);
    Inc(R.X)
  end;
  WriteLn;
  Nested;
  I := 1;
  A[2] := 0;
  for A[I] := 1 to 2 do I := 2;
  New(P);
  for P^ := 4 to 5 do Write(P^);
  WriteLn(' ', A[1], A[2])
end.
