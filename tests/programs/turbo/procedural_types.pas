program Procedural;
{$F+}
type Operation = function(a, b: Integer): Integer; Action = procedure; Source = function: Integer;

function Add(a, b: Integer): Integer; begin Add := a + b end;
function Times(a, b: Integer): Integer; far; begin Times := a * b end;
function Seven: Integer; begin Seven := 7 end;
procedure Hello; begin Write('hello ') end;

const Table: array[1..2] of Operation = (Add, Times);

function Fold(op: Operation; n: Integer): Integer;
begin if n = 1 then Fold := 1 else Fold := op(n, Fold(op, n - 1)) end;

var act: Action; next: Source; menu: record Run: Action end; raw: Pointer;
begin
  WriteLn(Fold(Add, 5), ' ', Fold(Table[2], 5), ' ', Table[1](2, 3));
  @act := nil; Write(Assigned(act), ' ');
  act := Hello; menu.Run := act; menu.Run;
  raw := @Hello; Action(raw);
  next := Seven; WriteLn(next + 1, ' ', @act = @Hello)
end.
