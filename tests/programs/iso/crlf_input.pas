{ 6.4.3.5: LF and CRLF both end a line, and a last line needs neither. }
program crlf(input, output);
var n, length: integer;
begin
  readln(n); writeln(n:1);
  while not eof do begin
    length := 0;
    while not eoln do begin length := length + 1; get(input) end;
    writeln(length:1, ord(input^):3);
    readln
  end
end.
