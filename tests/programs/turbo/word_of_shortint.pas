{ Word of a negative ShortInt has 16 bits; tcc 0.9.27 gets the direct C cast wrong. }
program WordOfShortInt;
var s: ShortInt; l: LongInt;
begin
  s := -77; l := Word(s);
  WriteLn(l, ' ', Word(s) mod 1000)
end.
