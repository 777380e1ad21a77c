{ 6.7.2.1: and and or stop as soon as the result is known, as this processor documents. }
program shortcircuit(output);
var n: integer;

function trace(c: char; result: Boolean): Boolean;
begin write(c); trace := result end;

function next: integer;
begin n := n + 1; next := n end;

begin
  if trace('a', false) and trace('b', true) then write('!');
  if trace('c', true) or trace('d', true) then write('!');
  if trace('e', true) and trace('f', false) or trace('g', true) then writeln('!');
  { An operand that needs temporaries must not be computed early. }
  n := 0;
  if (n > 0) and (next - next < 0) then write('!');
  write(n:1);
  while (n < 5) and (next - next < 0) do write(n:2);
  repeat write('r') until (next - next < 0) and (n >= 10);
  if n = 10 then write('t') else if next - next < 0 then write('!');
  writeln(n:3)
end.
