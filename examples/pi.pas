{ Prints the first thousand decimals of pi, in ISO 7185 Pascal.

  It sums Machin's formula, pi = 16 arctan(1/5) - 4 arctan(1/239), in numbers
  that are arrays of four-digit groups.

  Try it with: p2c run examples/pi.pas }
program Pi(output);

const
  Base = 10000;          { a group holds four decimal digits }
  Shown = 250;           { groups after the point }
  Last = 253;            { the extra groups absorb the rounding errors }
  GroupsPerLine = 10;

type
  Position = 0..Last;    { group 0 is the whole part }
  Number = array [Position] of integer;

var total: Number;

procedure SetTo(var n: Number; whole: integer);
var i: Position;
begin
  n[0] := whole;
  for i := 1 to Last do n[i] := 0
end;

function IsZero(var n: Number): Boolean;
var i: Position;
begin
  i := 0;
  while (i < Last) and (n[i] = 0) do i := i + 1;
  IsZero := n[i] = 0
end;

{ Long division, from the left. }
procedure Divide(var n: Number; divisor: integer);
var i: Position; rest: integer;
begin
  rest := 0;
  for i := 0 to Last do
  begin
    rest := rest * Base + n[i];
    n[i] := rest div divisor;
    rest := rest mod divisor
  end
end;

{ Adds sign * term to the total, from the right. }
procedure Accumulate(var term: Number; sign: integer);
var i: Position; carry, sum: integer;
begin
  carry := 0;
  for i := Last downto 0 do
  begin
    sum := total[i] + sign * term[i] + carry;
    total[i] := sum mod Base;      { never negative in standard Pascal }
    carry := (sum - total[i]) div Base
  end
end;

{ Adds factor * arctan(1/x), which is factor * (1/x - 1/3x^3 + 1/5x^5 - ...). }
procedure AddArctangent(factor, x: integer);
var power, term: Number; exponent, sign: integer;
begin
  if factor < 0 then sign := -1 else sign := 1;
  SetTo(power, abs(factor));
  Divide(power, x);
  exponent := 1;
  repeat
    term := power;
    Divide(term, exponent);
    Accumulate(term, sign);
    Divide(power, sqr(x));
    exponent := exponent + 2;
    sign := -sign
  until IsZero(power)
end;

procedure Print(var n: Number);
var i: Position;
begin
  writeln(n[0]:1, '.');
  for i := 1 to Shown do
  begin
    write(n[i] div 1000:2, n[i] div 100 mod 10:1, n[i] div 10 mod 10:1, n[i] mod 10:1);
    if i mod GroupsPerLine = 0 then writeln
  end
end;

begin
  SetTo(total, 0);
  AddArctangent(16, 5);
  AddArctangent(-4, 239);
  Print(total)
end.
