{ All the characters of an array become a string, also if it starts at zero and holds a NUL. }
program ArrayWithNul;
var Name: array [0..4] of Char; S: string;
begin
  Name := 'ab'#0'cd';
  S := Name;
  WriteLn(Length(S), ' ', Pos(#0, S), ' ', Name = 'ab')
end.
