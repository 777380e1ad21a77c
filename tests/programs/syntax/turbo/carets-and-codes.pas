{ A caret starts a pointer type, dereferences, or makes a control character. }
type M = Integer;
     P = ^M;
     Controls = ^A..^Z;
const Return = ^M;
      Text = 'a'^I'b'#33#$3F^[;
var q: P;
    c: Controls;
begin
  New(q); q^ := %101 + &17 + $10;
  c := ^j;
  case c of
    ^I, ^J: WriteLn(q^, ' ', Ord(Return), ' ', Length(Text), ' ', Ord(Text[6]))
  end;
  WriteLn(c in [^A..^H], ' ', q^=36, ' ', 1 = 1 = True);
  Dispose(q)
end.
