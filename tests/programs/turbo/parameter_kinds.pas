{ const, untyped, open-array and open-string parameters. }
program Parameters;
type Short = string[4];
var a: array[5..8] of Integer; x, y: LongInt; s: Short;

function Total(const values: array of Integer): LongInt;
var i: Integer; sum: LongInt;
begin
  sum := 0;
  for i := Low(values) to High(values) do sum := sum + values[i];
  Total := sum
end;

procedure Number(var values: array of Integer);
var i: Integer;
begin for i := 0 to High(values) do values[i] := i + 1 end;

procedure Spoil(values: array of Integer);
begin values[0] := 100; Write(Total(values), ' ', SizeOf(values), ' ') end;

procedure Exchange(var left, right; size: Word);
var spare: array[0..15] of Byte;
begin Move(left, spare, size); Move(right, left, size); Move(spare, right, size) end;

procedure Fill(var text: OpenString; const pattern: string);
begin text := pattern + pattern; Write(High(text), ' ') end;

begin
  Number(a); Spoil(a); WriteLn(Total(a));
  x := 1; y := 2; Exchange(x, y, SizeOf(x)); WriteLn(x, y);
  Fill(s, 'abc'); WriteLn(s)
end.
