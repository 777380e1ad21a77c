{ The input has a byte-order mark, CR LF, tabs, a form feed and no final line end. }
program DataAsSaved(input, output);
var i, j: integer; x: real; c: char;
begin
  readln(i, j);
  readln(x);
  writeln(i:1, ' ', j:1, ' ', x:1:2);
  while not eof do
  begin
    while not eoln do begin read(c); write(ord(c):4) end;
    readln; writeln(' .')
  end
end.
