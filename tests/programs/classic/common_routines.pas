{ card, clock, date, time, ord of a pointer, and halt. }
program routines(output);
var s: set of 0..200; stamp: alfa; p, q: ^integer; started: integer;
begin
  s := [1, 60..70, 200];
  writeln(card(s):1, card(s - [0..199]):2, card([]):2, card(['a'..'z']):3);
  started := clock; writeln(clock >= started);
  date(stamp); writeln(stamp[3] = ' ', stamp[4] in ['A'..'Z']:5);
  time(stamp); writeln(stamp[3], stamp[6]);
  new(p); new(q); writeln(ord(p) <> ord(q), ord(p) = ord(p):5);
  p := nil; writeln(ord(p):1);
  write('stopping');
  writeln; halt; writeln('not reached')
end.
