{ The buffer variable is there before the file is opened, and after it is closed. }
program BufferBeforeOpen;
var numbers: file of integer; letters: text;
begin
  numbers^ := 5; letters^ := 'x';
  writeln(numbers^, letters^);
  rewrite(numbers, 'NUMBERS.DAT');
  numbers^ := 6; put(numbers); close(numbers, lock);
  numbers^ := 7; writeln(numbers^);
  reset(numbers, 'NUMBERS.DAT'); writeln(numbers^);
  close(numbers, purge)
end.
