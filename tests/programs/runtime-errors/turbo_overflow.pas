{ An overflow is reported only under $Q+, with Turbo's number 215. }
program Overflow;
var l: LongInt;
begin
  l := MaxLongInt; Inc(l); WriteLn(l);
  {$Q+}
  l := l - 1
end.
