{ In a DEC-10 program, an integer that overlays a real sees its sign and exponent, so that
  a real with few digits does not look like zero. }
program IntegerOverReal(output);
var
  cell: record case boolean of true: (int: integer); false: (ratio: real) end;
  f: text;
begin
  reset(f, 'absent', '/O');
  writeln(erstat(f) <> 0);
  cell.ratio := 0.5;
  writeln(cell.int > 1048576);
  cell.ratio := -2;
  writeln(cell.int < -1048576);
  cell.int := 7;
  writeln(cell.int:1)
end.
