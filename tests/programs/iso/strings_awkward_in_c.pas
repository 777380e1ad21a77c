{ 6.1.7: a string keeps every character, whatever it would mean to C. }
program awkward(output);
const trigraphs = '??/ ??= ??( ??) ??! ??< ??> ??- ??''';
var s: packed array [1..4] of char;
begin
  writeln('it''s', '''', '''''');
  writeln('"quoted" \n \0 \', '\', '"');
  writeln('%d %s %n 100%');
  writeln(trigraphs);
  writeln('/* not a comment */ // { nor this } (* nor this *)');
  s := '??/\';
  writeln(s, '?', '?', '/')
end.
