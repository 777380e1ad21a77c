{ Pointers of four bytes reach more than 640 KiB. }
program MoreThanDosHad;
type Link = ^Node; Node = record case Boolean of False: (Next: Link; Key: LongInt); True: (Raw: array [1..8] of Byte) end;
var List, N: Link; I, Sum: LongInt;
begin
  List := nil;
  for I := 1 to 200000 do begin New(N); N^.Next := List; N^.Key := I mod 7; List := N end;
  Sum := 0;
  while List <> nil do begin N := List; List := N^.Next; Sum := Sum + N^.Key; Dispose(N) end;
  WriteLn(Sum)
end.
