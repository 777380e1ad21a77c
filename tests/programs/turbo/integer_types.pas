{ Sizes, wrapping on assignment, and intermediate results in the operands' common type. }
program IntegerTypes;
var b: Byte; s: ShortInt; w: Word; i: Integer; l: LongInt;
begin
  WriteLn(SizeOf(b), SizeOf(s), SizeOf(w), SizeOf(i), SizeOf(l), ' ', MaxInt, ' ', MaxLongInt);
  l := 70000 + 200; b := l; s := l + 100; w := l; i := l - 30000;
  WriteLn(b, ' ', s, ' ', w, ' ', i);
  i := 30000; w := 65535; b := 0;
  l := i + i; WriteLn(l, ' ', i * 4 div 8, ' ', w + 1, ' ', b - 1, ' ', i - w < 0);
  Dec(b); Inc(w); Inc(i, 10000); WriteLn(b, ' ', w, ' ', i);
  i := -7; WriteLn(i mod 3, ' ', i div 2, ' ', 7 mod i, ' ', -i mod -4);
  WriteLn(Low(i), ' ', High(w), ' ', Low(ShortInt), ' ', Hi($1234), ' ', Lo($1234));
  w := $1234; WriteLn(Swap(w))
end.
