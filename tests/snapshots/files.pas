program Files(input, output, data);
type Entry = record key: char; amount: real end;
var data: file of Entry; scratch: file of integer; e: Entry; n: integer;
begin
  rewrite(data);
  while not eof do
  begin
    readln(e.key, e.amount);
    write(data, e)
  end;
  rewrite(scratch);
  scratch^ := 1;
  put(scratch);
  reset(scratch);
  read(scratch, n);
  writeln('n =', n:3, e.amount:10:2, n > 0)
end.
