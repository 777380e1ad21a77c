{ The three spellings of a default arm, and ranges as labels. }
program defaults(output);
var i: integer;
begin
  for i := 0 to 3 do begin
    case i of 1: write('a'); otherwise write('o'); write('w') end;
    case i of 0: write('b'); others: write('t'); 2: write('c') end;
    case i of 1..2: write('r') else write('e') end;
    write(';')
  end;
  case maxint of -maxint..-1: write('-'); 0..9, 100..maxint: write('+') end;
  writeln
end.
