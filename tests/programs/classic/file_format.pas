{ The bytes that docs/file-format.md promises. }
program FileFormat(output);
type
  entry = record
    code: char;
    count: integer;
    case known: boolean of
      true: (age: 0..150);
      false: (guess: real)
  end;
  colour = (red, green, blue);
  mixture = record
    shade: colour;
    small: -1..100;
    middle: 0..300;
    grid: array [1..2, 1..2] of 0..9;
    signs: set of -1..1;
    digits: set of 0..9
  end;
var
  entries: file of entry;
  mixtures: file of mixture;
  e: entry;
  m: mixture;

procedure Dump;
var bytes: file of 0..255;
begin
  reset(bytes, 'data');
  while not eof(bytes) do begin write(bytes^:3 hex); get(bytes) end;
  writeln
end;

begin
  e.code := 'A'; e.count := 258;
  e.known := false; e.guess := -1.5;
  rewrite(entries, 'data'); write(entries, e); Dump;
  e.known := true; e.age := 30;
  rewrite(entries, 'data'); write(entries, e); Dump;

  m.shade := blue; m.small := -1; m.middle := 300;
  m.grid[1, 1] := 1; m.grid[1, 2] := 2; m.grid[2, 1] := 3; m.grid[2, 2] := 4;
  m.signs := [-1, 1]; m.digits := [0, 9];
  rewrite(mixtures, 'data'); write(mixtures, m); Dump
end.
