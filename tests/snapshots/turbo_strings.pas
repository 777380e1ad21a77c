uses Crt;
type Name = string[12];
const Months: array [1..2] of string[3] = ('Jan', 'Feb');

function Initials(const First, Last: Name): Name;
begin
  Initials := First[1] + '. ' + UpCase(Last[1]) + '.'
end;

var S: string; N, Code: Integer;
begin
  ReadLn(S);
  if (S = '') or (Pos(' ', S) > 1) then S := Copy(S, 2, 5) + Months[1];
  Val(S, N, Code);
  Str(N:4, S);
  TextColor(Yellow);
  WriteLn(Initials('ada', 'lovelace'), S, Length(S))
end.
