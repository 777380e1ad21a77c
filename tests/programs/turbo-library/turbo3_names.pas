{ A Turbo Pascal 3 program has the screen, Kbd and Con without a uses clause. }
program Turbo3Names;
var
  Key: Char;
  F: file of Byte;
  B: Byte;
begin
  ClrScr;
  LowVideo;
  GotoXY(1, 2);
  repeat until KeyPressed;
  Read(Kbd, Key);
  WriteLn(Con, 'key ', Key);
  Assign(F, 'three.dat');
  Rewrite(F);
  B := 1;
  Write(F, B, B, B);
  LongSeek(F, 1.0);
  WriteLn(LongFileSize(F):0:0, ' ', LongFilePos(F):0:0);
  Close(F);
  Erase(F);
end.
