{ $B, $V, $X and $I act from where they stand. }
program Switches;
var short: string[5]; f: Text; ok: Boolean;

function Trace(c: Char): Boolean;
begin Write(c); Trace := False end;

procedure Shout(var s: string);
begin s[1] := UpCase(s[1]) end;

begin
  ok := Trace('a') and Trace('b');
  {$B+} ok := Trace('c') and Trace('d'); {$B-}
  ok := ok and Trace('e');
  Trace('x');
  short := 'quiet'; {$V-} Shout(short); {$V+}
  WriteLn(' ', short, ' ', ok);
  Assign(f, 'absent.txt'); {$I-} Reset(f); {$I+}
  Write(IOResult); WriteLn(' ', IOResult)
end.
