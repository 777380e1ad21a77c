program Aliases;
var s: string; len: Byte absolute s; l: LongInt; bytes: array[1..4] of Byte absolute l;

function Sum(var data; count: Word): Word;
var raw: array[1..1000] of Byte absolute data; i, total: Word;
begin
  total := 0;
  for i := 1 to count do Inc(total, raw[i]);
  Sum := total
end;

function Trimmed(text: string): string;
var last: Byte absolute text;
begin
  while (last > 0) and (text[last] = ' ') do Dec(last);
  Trimmed := text
end;

begin
  s := 'absolute'; len := 3; WriteLn(s, ' [', Trimmed('ab   '), ']');
  l := $01020304; bytes[4] := 0; WriteLn(l, ' ', Sum(l, SizeOf(l)))
end.
