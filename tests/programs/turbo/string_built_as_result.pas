{ A function that ends with F := S builds S in the place for its result, and no caller can tell. }
type Short = string[4];
var Line: string; Brief: Short;

function Doubled(S: string): string;
var I: Integer;
begin
  for I := Length(S) downto 1 do Insert(S[I], S, I);
  Doubled := S
end;

function Reversed(const S: string): string;
var T, Spare: string; I: Integer;
begin
  T := ''; Spare := Line;
  for I := 1 to Length(S) do T := S[I] + T;
  if Spare <> Line then T := 'seen';
  Reversed := T
end;

function Stars(N: Integer): Short;
var S: Short;
begin
  if N = 0 then S := '' else S := '*' + Stars(N - 1);
  Stars := S
end;

begin
  Line := 'ab'; Line := Doubled(Line); Line := Reversed(Line); Brief := Doubled(Doubled('xy'));
  WriteLn(Line, ' ', Brief, ' ', Stars(6), ' ', Reversed(Doubled('12')) + Doubled('3'))
end.
