program Tables;

type Point = record x, y: Integer end;

const
  { The days of each month. }
  Days: array[1..6] of Byte = (
    31, 28, 31, { first quarter }
    30, 31, 30  { second quarter }
  );
  Names: array[0..2] of string[5] = ({0} 'zero', {1} 'one', {2} 'two'); { in English }
  Corners: array[1..3] of Point = (
    { The origin comes first,
      and the rest follow clockwise. }
    (x: 0; y: 0),
    (x: 0; y: 9), { top }
    (x: 9;        { right }
     y: 9));

{ Prints one of each. }
procedure Show;
const
  { Local, too. }
  Steps: array[1..2] of Integer = (
    -1, { back }
    1   { forth }
  );
begin
  WriteLn(Days[1], Names[1], Corners[2].y, Steps[1])
end;

begin
  Show
end.
