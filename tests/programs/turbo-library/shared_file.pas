{ Two variables on one file, under two spellings, see each other's writes at once. }
program SharedFile;
var
  F, G: file of Integer;
  U: file;
  I, N: Integer;
  Count: Word;
  Sum: LongInt;
begin
  Assign(F, 'SHARED.DAT'); Rewrite(F);
  for I := 1 to 1000 do Write(F, I);
  Assign(G, '.\shared.dat'); Reset(G);
  WriteLn('size ', FileSize(G));

  { G has read ahead, and F changes what comes next. }
  Read(G, N);
  Seek(F, 1); I := -2; Write(F, I);
  Read(G, N); WriteLn('next ', N);

  { G goes back to what it has read before. }
  Seek(F, 0); I := -1; Write(F, I);
  Seek(G, 0); Read(G, N); WriteLn('first ', N);

  { F writes enough to be buffered, after G has met the end. }
  Seek(G, 1000); WriteLn('end ', Eof(G));
  Seek(F, 1000);
  for I := 1001 to 2000 do Write(F, I);
  WriteLn('end ', Eof(G), ' of ', FileSize(G));
  Sum := 0;
  while not Eof(G) do begin Read(G, N); Inc(Sum, N) end;
  WriteLn('sum ', Sum);

  { They take turns to append. }
  for I := 1 to 100 do
  begin
    Seek(F, FileSize(F)); Write(F, I);
    Seek(G, FileSize(G)); Write(G, I)
  end;
  WriteLn('size ', FileSize(F));

  { The later of two writes to one place stands, whichever variable is closed first. }
  Seek(F, 0);
  for I := 1 to 500 do Write(F, I);
  Seek(G, 499); I := 7; Write(G, I);
  Close(G); Close(F);
  Reset(F); Seek(F, 499); Read(F, N); WriteLn('later ', N);

  Assign(U, 'SHARED.DAT'); Reset(U, 2);
  Seek(U, 500); Truncate(U);
  WriteLn('cut ', Eof(F), ' at ', FileSize(F));
  Seek(U, 0); BlockRead(U, N, 1);
  Seek(F, 1); Truncate(F);
  BlockRead(U, N, 1, Count); WriteLn('left ', Count);
  Close(U); Close(F)
end.
