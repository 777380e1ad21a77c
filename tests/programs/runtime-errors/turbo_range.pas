{ A range error is reported only under $R+, with Turbo's number 201. }
program Ranges;
var b: Byte; i: Integer;
begin
  i := 300; b := i; WriteLn(b);
  {$R+}
  b := i
end.
