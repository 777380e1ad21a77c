{ Inside a function, its name is the result wherever it cannot be a call. }
program OwnName;
var
  Calls: Integer;

function Repeated(C: Char; Count: Integer): string;
var
  I: Integer;
begin
  Repeated[0] := Chr(Count);
  for I := 1 to Count do
    Repeated[I] := C;
  Inc(Repeated[1])
end;

function Depth: Integer;
begin
  Inc(Calls);
  if Calls < 3 then
    Depth := Depth + 1
  else
    Depth := 0
end;

function Qualified: Integer;
begin
  OwnName.Qualified := 7
end;

begin
  Calls := 0;
  WriteLn(Repeated('a', 3), ' ', Depth, ' ', Qualified)
end.
