{ UCSD's get, put and f^. After seek, get fetches the component that was sought. }
program UcsdBuffers;
type Entry = record Key: Integer; Weight: Real end;
var
  F: file of Entry;
  T: Text;
  I: Integer;
begin
  Rewrite(F, 'entries.dat');
  for I := 1 to 4 do
  begin
    F^.Key := I;
    F^.Weight := I / 2;
    Put(F);
  end;
  Close(F, Lock);

  Reset(F, 'entries.dat');
  Seek(F, 2);
  Get(F);
  F^.Key := F^.Key * 10;
  Seek(F, 2);
  Put(F);
  Reset(F);
  while not Eof(F) do
  begin
    WriteLn(F^.Key, ' ', F^.Weight:0:1);
    Get(F);
  end;
  Close(F);

  Rewrite(T, 'letters.txt');
  T^ := 'a';
  Put(T);
  Write(T, #13#10'b');
  Reset(T);
  while not Eof(T) do
  begin
    Write('[', T^, ']');
    Get(T);
  end;
  WriteLn;
end.
