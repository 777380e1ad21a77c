{ Text as DOS and Windows saved it: CR LF, lone CR, Ctrl-Z and a byte-order mark. }
program TextFiles;
var
  T: Text;
  Line: string;
  Short: string[4];
  A, B: Integer;
  X: Real;
  C: Char;

procedure Save(const Bytes: string);
var F: file;
begin
  Assign(F, 'text.txt');
  Rewrite(F, 1);
  BlockWrite(F, Bytes[1], Length(Bytes));
  Close(F);
  Reset(T);
end;

procedure List;
begin
  while not Eof(T) do
  begin
    ReadLn(T, Line);
    Write('[', Line, ']');
  end;
  WriteLn;
  Close(T);
end;

begin
  Assign(T, 'text.txt');
  Save('one'#13#10#13#10'two'#10'three'#13'four'); List;
  Save(#$EF#$BB#$BF'marked'#10); List;
  Save('kept'#13#10#26'junk'); List;
  Append(T);
  WriteLn(T, 'added');
  Reset(T); List;

  Save('12'#9'-3'#13#10'  2.5e1 abcdefg'#13#10'7   '#13#10'  '#13#10);
  Read(T, A, B, X, C, Short);
  WriteLn(A, ' ', B, ' ', X:0:1, ' [', C, '] ', Short, ' ', Eoln(T));
  ReadLn(T);
  Read(T, A);
  WriteLn(A, ' ', Eoln(T), ' ', SeekEoln(T), ' ', Eof(T), ' ', SeekEof(T));
  Read(T, A, C);
  WriteLn(A, ' ', Ord(C));
  Close(T);
  Erase(T);
end.
