program Arguments(output);
type digit = 0..9;
     flags = packed array [1..8] of Boolean;
     choice = record case chosen: Boolean of true, false: () end;
var d: digit;
    f: flags;
    c: choice;

procedure Count(var n: integer);
begin n := 0 end;

procedure Clear(var b: Boolean);
begin b := false end;

procedure Keep(f: text); { E0610 }
begin end;

begin
  Count; { E0601 }
  Count(d); { E0602 }
  Count(1); { E0504 }
  Clear(f[1]); { E0603 }
  Clear(c.chosen); { E0604 }
  writeln(abs(d:2)) { E0616 }
end.
