{ Text by character: writes prose, copies it in capitals, and counts its lines and words. }
program TextCharacters(output, first, second);

var first, second: text; seed: integer;

function Random(below: integer): integer;
begin
  seed := (seed * 2045 + 1) mod 1048576;
  Random := seed div 16 mod below
end;

procedure Compose(var f: text; lines: integer);
var line, word, letter: integer;
begin
  rewrite(f);
  for line := 1 to lines do
  begin
    for word := 1 to 11 do
    begin
      for letter := 0 to Random(9) do write(f, chr(ord('a') + Random(26)));
      write(f, ' ')
    end;
    writeln(f)
  end
end;

procedure Capitalise(var source, target: text);
var c: char;
begin
  reset(source); rewrite(target);
  while not eof(source) do
  begin
    while not eoln(source) do
    begin
      read(source, c);
      if c in ['a'..'z'] then c := chr(ord(c) - ord('a') + ord('A'));
      write(target, c)
    end;
    readln(source); writeln(target)
  end
end;

procedure Count(var f: text);
var lines, words, letters: integer; inWord: Boolean;
begin
  reset(f);
  lines := 0; words := 0; letters := 0; inWord := false;
  while not eof(f) do
  begin
    if eoln(f) then lines := lines + 1;
    if f^ in ['A'..'Z'] then
    begin
      if not inWord then words := words + 1;
      letters := letters + 1;
      inWord := true
    end
    else inWord := false;
    get(f)
  end;
  writeln(lines:1, ' ', words:1, ' ', letters:1)
end;

begin
  seed := 1;
  Compose(first, 150000); Capitalise(first, second); Count(second)
end.
