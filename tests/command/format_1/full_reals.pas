{ The file beside this was written by p2c 0.1.0's build of it, given the argument "write". }
program FullReals;
type Entry = record Key: Byte; Value: Real; Pair: array [1..2] of Real end;
var F: file; Values: array [1..2] of Real; Last: Real; E: Entry; Size: Word;
procedure Halve(var X: Real); begin X := X / 2 end;
begin
  Size := 2 * SizeOf(Real);
  Assign(F, 'reals.dat');
  if ParamStr(1) = 'write' then
  begin
    Values[1] := 1.5; Values[2] := 2.5; Last := -4;
    E.Key := 7; E.Value := 9; E.Pair[1] := 0; E.Pair[2] := 0.25;
    Rewrite(F, 1);
    BlockWrite(F, Values, Size); BlockWrite(F, E, SizeOf(E)); BlockWrite(F, Last, SizeOf(Last))
  end
  else
  begin
    Reset(F, 1);
    BlockRead(F, Values, Size); BlockRead(F, E, SizeOf(E)); BlockRead(F, Last, SizeOf(Last));
    Halve(E.Value); Halve(Last);
    WriteLn(Values[1]:4:1, Values[2]:4:1, E.Key:2, E.Value:4:1, E.Pair[2]:5:2, Last:5:1, ' ', Eof(F))
  end;
  Close(F)
end.
