{ Fail gives nil from New, and False from a constructor called as a function. }
program Failing;
type
  Base = object constructor Init(n: Integer); destructor Done; virtual; end;
  Child = object(Base) Value: Integer; constructor Init(n: Integer); end;

constructor Base.Init(n: Integer); begin if n < 0 then Fail end;
destructor Base.Done; begin WriteLn('done') end;
constructor Child.Init(n: Integer); begin if not Base.Init(n) then Fail; Value := n end;

var p: ^Child; c: Child;
begin
  New(p, Init(-1)); WriteLn(p = nil, ' ', c.Init(-1));
  New(p, Init(5)); WriteLn(p^.Value, ' ', c.Init(1));
  Dispose(p, Done)
end.
