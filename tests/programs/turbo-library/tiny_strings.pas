{ Operations that reach past the capacity of a very short string draw no warning from C. }
program TinyStrings;
var
  One: string[1];
  Long: string;
  N: Integer;
begin
  ReadLn(One);
  ReadLn(N);
  Long := Copy(One, 8, N) + Copy(One, N, 20) + One;
  WriteLn(Long, Pos('x', One), Pos('xyz', One));
  Insert(Long, One, 9);
  Delete(One, 7, N);
  WriteLn(One);
end.
