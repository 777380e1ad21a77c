program Bits;
var b: Byte; w: Word; l: LongInt; p, q: Boolean;
begin
  b := $F0; w := $0FF0; l := -1;
  WriteLn(b and w, ' ', b or 15, ' ', b xor w, ' ', w shl 4, ' ', w shr 4, ' ', not l);
  b := not b; w := not w; WriteLn(b, ' ', w);
  l := l shr 28; WriteLn(l, ' ', 1 + 2 shl 3, ' ', 6 or 1 and 3, ' ', b and 1 = 1);
  l := 1; l := l shl 31; WriteLn(l);
  p := True; q := False; WriteLn(p xor q, ' ', p xor p)
end.
