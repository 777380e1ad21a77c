{ Hashes and generators rely on LongInt arithmetic that wraps, also when optimised. }
program Wrapping;
var seed, hash: LongInt; i, steps: Integer;
begin
  seed := 1; hash := 0;
  for i := 1 to 100 do begin
    seed := seed * 134775813 + 1;
    hash := (hash shl 5) - hash + seed
  end;
  WriteLn(seed, ' ', hash);
  seed := MaxLongInt - 2; steps := 0;
  while seed > 0 do begin Inc(seed); Inc(steps) end;
  hash := -seed;
  WriteLn(steps, ' ', seed, ' ', hash)
end.
