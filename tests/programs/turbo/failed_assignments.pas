{ An assignment that fails leaves its variable as it was. Each error starts the next case. }
program FailedAssignments;
{$R+}
type
  Digit = 0..9;
  Holder = record name: string end;
var
  s: string;
  short: string[10];
  p: ^Holder;
  digits: set of Digit;
  names: array[1..2] of string;
  zero, step: Integer;
  stray: 1..2;

{$F+}
function Broken: string;
begin
  Broken := 'half';
  Broken := Chr(65 + 10 div zero)
end;

procedure Through(var t: string);
begin
  t := 'new' + names[3 + zero]
end;

procedure Next;
begin
  WriteLn(step, ' ', s, ' ', short, ' ', p^.name, ' ', 1 in digits, ' ', 2 in digits);
  Inc(step);
  ExitProc := @Next;
  case step of
    1: s := 'new' + Chr(65 + 10 div zero) + '!';
    2: s := s + 'er' + Chr(65 + 10 div zero);
    3: s := Broken;
    4: short := 'new' + Broken;
    5: p^.name := 'new' + names[3 + zero];
    6: Through(s);
    7: digits := digits + [2] + [10 div zero];
    8: s := Concat('new', Copy(s, 1, 10 div zero));
    9: s := 'new' + names[stray];
  else
    ExitProc := nil;
    ErrorAddr := nil;
    ExitCode := 0
  end
end;
{$F-}

begin
  s := 'old';
  short := 'old';
  New(p);
  p^.name := 'old';
  digits := [1];
  names[1] := 'one';
  FillChar(stray, SizeOf(stray), 0);
  zero := 0;
  step := 0;
  ExitProc := @Next
end.
