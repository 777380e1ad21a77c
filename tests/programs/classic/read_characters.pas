{ Reading an array of characters stops at the end of the line, and pads with blanks. }
program ReadCharacters(input, output);
var name: packed array [1..6] of char; pair: array [0..1] of char; word: alfa; n: integer;

procedure Take(var text: packed array [low..high: integer] of char);
begin readln(text) end;

begin
  readln(name);
  writeln(name, '|', name = 'ann   ');
  read(pair, name); readln(n);
  writeln(pair[0], pair[1], '|', name, '|', n:1);
  Take(word);
  writeln(word, '|')
end.
