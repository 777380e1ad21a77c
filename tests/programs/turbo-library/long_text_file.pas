{ Numbers, lines and CR LF pairs survive the edges of the buffer. }
program LongTextFile;
var
  T: Text;
  I, N, Wrong: LongInt;
  Line, Expected: string;

function Words(I: LongInt): string;
begin
  Words := Copy(' the quick'#9'brown fox jumps over the lazy dog', 1, I mod 45);
end;

begin
  Assign(T, 'long.txt');
  Rewrite(T);
  for I := 1 to 60000 do Write(T, I * 31 - 9000:I mod 41, Words(I), #13#10);
  Reset(T);
  for I := 1 to 60000 do
  begin
    ReadLn(T, N, Line);
    Expected := Words(I);
    if (N <> I * 31 - 9000) or (Line <> Expected) then Inc(Wrong);
  end;
  WriteLn(Wrong, ' wrong, ', Eof(T));
  Close(T);
  Erase(T);
end.
