{ Turbo strings: builds comma-separated lines, splits them, and edits the fields. }
{$mode tp}
program TurboStrings;

const Towns: array[0..4] of string[12] = ('Zurich', 'San Diego', 'Copenhagen', 'Oslo', 'Berkeley');

var Line, Field, Greatest: string; Row, Number, Checksum: LongInt; Code: Integer;

function Decimal(N: LongInt): string;
var S: string[11];
begin
  Str(N, S);
  Decimal := S
end;

function Upper(S: string): string;
var I: Integer;
begin
  for I := 1 to Length(S) do S[I] := UpCase(S[I]);
  Upper := S
end;

function Trim(S: string): string;
begin
  while (S <> '') and (S[1] = ' ') do Delete(S, 1, 1);
  while (S <> '') and (S[Length(S)] = ' ') do S := Copy(S, 1, Length(S) - 1);
  Trim := S
end;

function Padded(S: string; Width: Integer): string;
begin
  while Length(S) < Width do S := S + '.';
  Padded := S
end;

{ Removes the first field from the line. }
function NextField(var Line: string): string;
var Comma: Integer;
begin
  Comma := Pos(',', Line);
  if Comma = 0 then Comma := Length(Line) + 1;
  NextField := Trim(Copy(Line, 1, Comma - 1));
  Delete(Line, 1, Comma)
end;

begin
  Checksum := 0; Greatest := '';
  for Row := 1 to 600000 do
  begin
    Line := Decimal(Row) + ',  ' + Towns[Row mod 5] + ' , item-' + Decimal(Row mod 977) + ',end';
    Val(NextField(Line), Number, Code);
    Checksum := (Checksum + Number + Code) mod 1000003;
    while Line <> '' do
    begin
      Field := Padded(Upper(NextField(Line)), 12);
      if Pos('EN', Field) > 0 then Insert('*', Field, 2);
      if Field > Greatest then Greatest := Field;
      Inc(Checksum, Length(Field))
    end
  end;
  WriteLn(Greatest, ' ', Checksum)
end.
