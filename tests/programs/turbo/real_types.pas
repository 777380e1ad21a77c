program RealTypes;
var s: Single; d: Double; e: Extended; c: Comp; r: Real;
begin
  s := 0.1; d := 0.1; e := d * 3; c := 123456789; c := c * 1000; r := -2.75;
  WriteLn(s = d, ' ', s:0:9, ' ', d:0:9, ' ', e:0:3, ' ', c:0:0, ' ', SizeOf(s), SizeOf(d));
  WriteLn(Int(r):0:1, ' ', Frac(r):0:2, ' ', Trunc(r), ' ', Round(r), ' ', Pi:0:5);
  WriteLn(Round(100000.4), ' ', Sqr(r):0:4)
end.
