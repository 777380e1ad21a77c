program ConformantArrays(output);
var short: array [1..2] of real;
    long: array [1..3] of real;
    whole: array [1..3] of integer;

procedure Pair(var a, b: array [low..high: integer] of real);
begin
  low := 1 { E0504 }
end;

procedure Copy(a: array [low..high: integer] of real);
begin
  Copy(a) { E0609 }
end;

begin
  Copy(whole); { E0607 }
  Pair(short, long) { E0608 }
end.
