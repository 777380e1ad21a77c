{ Declaration parts repeat and mix, and constants may be expressions. }
program order(output);
var total: integer;
const rows = 3; cells = rows * (rows + 1) div 2; half = cells / 4;
type table = array [0..cells - 1] of integer;

procedure add(n: integer);
begin total := total + n end;

var t: table; i: integer;
const last = cells - 1; wide = cells > 5;
label 1;
begin
  total := 0;
  for i := 0 to last do begin t[i] := i; add(t[i]) end;
  case total of 2 * last + 5: goto 1 end;
  write('missed');
1: writeln(total:1, half:4:1, wide:5)
end.
