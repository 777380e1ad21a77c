{ string[n] cuts what is too long, and keeps its length in element 0. }
program ShortStrings;
type Tag = string[5];
var s: string; t: Tag; c: Char; chars: array[1..3] of Char;

function Twice(s: string): string;
begin Twice := s + s end;

procedure Clip(t: Tag);
begin t := t + '!'; Write(t, ' ') end;

begin
  t := 'truncated'; WriteLn(t, ' ', Ord(t[0]), ' ', SizeOf(t), ' ', SizeOf(s), ' ', High(t));
  t[0] := #2; s := t + '-' + t; Inc(s[0]); s[6] := '+'; WriteLn(s, Length(s):2);
  Clip('ab'); Clip(s); WriteLn(s);
  c := 'c'; s := c; s := c + s + c; s := 'x' + s; WriteLn(s, ' ', Twice(Twice(c)));
  chars := 'abc'; s := chars; WriteLn(s, ' ', s < 'abd', ' ', s > 'ab', ' ', '' < s, ' ', s = c);
  while Length(s) < 255 do s := Twice(s);
  WriteLn(Length(s), s[255]);
  s := 'a'#13#10'b'^M^['c'#$41; WriteLn(Length(s), ' ', Ord(s[5]), ' ', Ord(s[6]), ' ', s[8]);
  s := 'hello'; s := Copy(s, 4, 9) + s; Insert(s, s, 3); Delete(s, 1, 1); WriteLn(s, Pos('he', s):2)
end.
