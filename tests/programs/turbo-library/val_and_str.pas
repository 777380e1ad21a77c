{ Val gives the place of the first wrong character, and Str pads like Write. }
program ValAndStr;
var
  Short: string[3];
  Text: string;

procedure Whole(Text: string);
var N: LongInt; Code: Integer;
begin
  Val(Text, N, Code);
  WriteLn('"', Text, '" ', N, ' ', Code);
end;

procedure Fraction(Text: string);
var X: Real; Code: Integer;
begin
  Val(Text, X, Code);
  WriteLn('"', Text, '" ', X:0:4, ' ', Code);
end;

begin
  Whole('42'); Whole('  -42'); Whole('+7'); Whole('$fF'); Whole('-2147483648');
  Whole(''); Whole('-'); Whole('12x'); Whole('12 '); Whole('1.5');
  Fraction('1.5'); Fraction('-.25'); Fraction('3.'); Fraction('12e-2'); Fraction(' 1E3');
  Fraction(''); Fraction('1,5'); Fraction('1e');
  Str(-42:6, Text);
  WriteLn('[', Text, ']');
  Str(123456, Short);
  WriteLn('[', Short, ']');
  Str(Pi:0:4, Text);
  WriteLn('[', Text, ']');
end.
