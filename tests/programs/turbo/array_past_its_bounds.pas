{ array[0..0] as a view of a larger block from GetMem. }
program Flexible;
type
  Vector = array[0..0] of LongInt;
  List = record Count: Integer; Items: array[1..1] of Word end;
var v: ^Vector; l: ^List; i: Integer; sum: LongInt;
begin
  GetMem(v, 100 * SizeOf(LongInt)); GetMem(l, SizeOf(List) + 49 * SizeOf(Word));
  for i := 0 to 99 do v^[i] := i;
  l^.Count := 50;
  with l^ do for i := 1 to Count do Items[i] := v^[2 * i - 1];
  sum := 0;
  for i := 1 to l^.Count do sum := sum + l^.Items[i];
  WriteLn(sum);
  FreeMem(v, 100 * SizeOf(LongInt)); FreeMem(l, SizeOf(List) + 49 * SizeOf(Word))
end.
