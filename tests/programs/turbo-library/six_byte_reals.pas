{ In a file, a Real has Turbo Pascal's six bytes, and an Extended ten. }
program SixByteReals;
const Values: array[1..5] of Real = (0, 1, -1.5, 0.1, 1e30);
var
  Reals: file of Real;
  Wide: file of Extended;
  R: Real;
  E: Extended;
  I: Integer;

procedure Dump(Size: Integer);
const Digits: array[0..15] of Char = '0123456789ABCDEF';
var Bytes: file of Byte; B: Byte;
begin
  Assign(Bytes, 'reals.dat');
  Reset(Bytes);
  while not Eof(Bytes) do
  begin
    Read(Bytes, B);
    Write(Digits[B shr 4], Digits[B and 15]);
    if FilePos(Bytes) mod Size = 0 then WriteLn;
  end;
  Close(Bytes);
end;

begin
  Assign(Reals, 'reals.dat');
  Rewrite(Reals);
  for I := 1 to 5 do Write(Reals, Values[I]);
  Dump(6);
  Seek(Reals, 2);
  while not Eof(Reals) do
  begin
    Read(Reals, R);
    WriteLn(R);
  end;
  Close(Reals);

  Assign(Wide, 'reals.dat');
  Rewrite(Wide);
  E := -2.5;
  Write(Wide, E, E);
  Dump(10);
  Reset(Wide);
  E := 0;
  Read(Wide, E);
  WriteLn(E:0:2);
  Close(Wide);
  Erase(Wide);
end.
