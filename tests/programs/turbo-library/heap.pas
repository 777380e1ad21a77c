{ MemAvail follows New, GetMem, FreeMem, Mark and Release. }
program Heap;
type Block = array[1..5000] of Byte;
var
  Outer, Inner, P: Pointer;
  Kept, Large: ^Block;
  Small, First: ^LongInt;
  Start, Marked, I: LongInt;
  Round: Integer;
begin
  Start := MemAvail;
  GetMem(P, 100);
  Write(MemAvail < Start, ' ');
  FreeMem(P, 100);
  WriteLn(MemAvail = Start);

  New(Kept);
  FillChar(Kept^, SizeOf(Block), 5);
  New(First);
  Mark(Outer);
  Release(Outer);
  Start := MemAvail;
  for Round := 1 to 3 do
  begin
    New(Small);
    Small^ := Round;
    Mark(Inner);
    Marked := MemAvail;
    for I := 1 to 30000 do
    begin
      GetMem(P, 1 + I mod 60);
      if I mod 1000 = 1 then New(Large);
    end;
    Release(Inner);
    Write(MemAvail = Marked, ' ', Small^, ' ');
    Release(Outer);
    WriteLn(MemAvail = Start, ' ', Kept^[5000]);
  end;

  { Releasing a variable frees it and all that is newer. }
  New(First);
  New(Large);
  Release(First);
  New(Small);
  WriteLn(Small = First);
  Dispose(Kept);
end.
