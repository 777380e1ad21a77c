{ The C beside this file is the program. It starts the unit twice, and never ends it. }
unit Journal;

interface

procedure Note(Number: Integer);

implementation

type
  Entry = object
    Number: Integer;
    constructor Init(N: Integer);
    procedure Show; virtual;
  end;

var
  Count: Integer;
  Earlier: Pointer;

constructor Entry.Init(N: Integer);
begin
  Number := N
end;

procedure Entry.Show;
begin
  WriteLn('note ', Number)
end;

procedure Note(Number: Integer);
var E: Entry;
begin
  Inc(Count);
  FillChar(E, 2, 0);
  E.Init(Number);
  E.Show
end;

procedure Finish; far;
begin
  ExitProc := Earlier;
  Write(Count, ' notes')
end;

begin
  WriteLn('started with ', ParamCount, ' arguments');
  Earlier := ExitProc;
  ExitProc := @Finish
end.
