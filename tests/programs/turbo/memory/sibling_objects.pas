{ A pointer to one descendant is cast to one to another, which shows its bytes. }
program SiblingObjects;
type
  Base = object Mark: Byte end;
  Number = object(Base) Value: LongInt end;
  Digits = object(Base) Bytes: array[0..3] of Byte end;
  DigitsLink = ^Digits;
  Counter = object Count: Byte; constructor Init; function Id: Integer; virtual; end;
var N: Number; Any: ^Base; Made, Loaded: Counter;

constructor Counter.Init; begin end;
function Counter.Id: Integer; begin Id := 14 end;

begin
  N.Value := $0107; Any := @N;
  WriteLn(DigitsLink(Any)^.Bytes[0], ' ', DigitsLink(Any)^.Bytes[1]);

  { An assignment does not copy the link to the methods. }
  Made.Init; FillChar(Loaded, 3, 0); Loaded.Count := 5;
  Made := Loaded;
  WriteLn(Made.Count, ' ', Made.Id)
end.
