{ What stands left of a failing operand has run, and what stands right of it has not. }
program FailedOperands;
{$R+}
var
  a: array[1..3] of Integer;
  zero, step, count, x: Integer;

function Loud: Integer;
begin
  Write('loud ');
  Loud := 1
end;

function Counted: Integer;
begin
  Inc(count);
  Counted := 1
end;

function Failing: Integer;
begin
  Failing := 10 div zero
end;

function Sum(a, b: Integer): Integer;
begin
  Sum := a + b
end;

procedure Take(a, b: Byte);
begin
  Write('taken ')
end;

{$F+}
procedure Next;
begin
  WriteLn('after ', step, ': count ', count, ', seed ', RandSeed);
  Inc(step);
  ExitProc := @Next;
  case step of
    1: x := Sum(10 div zero, Loud);
    2: x := Sum(Loud, 10 div zero);
    3: x := Sum(a[zero], Counted);
    4: x := Sum(Counted, a[zero]);
    5: x := Sum(Failing, Loud);
    6: x := Sum(Loud, Failing);
    7: Take(zero - 1, Loud);
    8: Take(Loud, zero - 1);
    9: x := Sum(Trunc(Sqrt(zero - 1)), Loud);
    10: x := Sum(a[zero], Random(10));
  else
    ExitProc := nil;
    ErrorAddr := nil;
    ExitCode := 0
  end
end;
{$F-}

begin
  zero := 0;
  step := 0;
  count := 0;
  RandSeed := 1;
  a[1] := 0;
  ExitProc := @Next
end.
