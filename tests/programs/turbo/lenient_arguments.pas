{ Arguments whose type is not quite that of the parameter. }
program LenientArguments;
type
  RealFunction = function(X: Real): Real;
var
  I: Integer;
  D: Double;
  F: RealFunction;
  Letters: array [0..9] of Char;
  P: PChar;

procedure SetAllBits(var W: Word);
begin
  W := 65535
end;

procedure Halve(var R: Real);
begin
  R := R / 2
end;

function Twice(X: Double): Double; far;
begin
  Twice := 2 * X
end;

procedure Count(const Items: array of Integer);
begin
  WriteLn(High(Items) + 1, ' from ', Items[0])
end;

procedure Spell(const Chars: array of Char);
begin
  WriteLn(High(Chars) + 1, ' to ', Chars[High(Chars)])
end;

begin
  I := 0;
  SetAllBits(I);
  WriteLn(I);
  D := 3;
  Halve(D);
  F := Twice;
  WriteLn(D:0:1, ' ', F(D):0:1);
  Count(I);
  Spell('abc');
  Letters := 'letters';
  P := Letters + 3;
  WriteLn(P, ' ', P - Letters);
  Move('LET', Letters, 3);
  WriteLn(Letters[0], Letters[2], Letters[3])
end.
