{ Random reads, writes, seeks and truncations of a typed file, compared with an array. }
program RandomAccess;
const Most = 16000;
var
  F: file of LongInt;
  Model: array[0..Most] of LongInt;
  Step, Place, Size, Value, Wrong, Run: LongInt;
begin
  RandSeed := 7;
  Assign(F, 'random.dat');
  Rewrite(F);
  for Step := 1 to 4000 do
  begin
    Run := Random(1 shl Random(15)) + 1;
    case Random(40) of
      0..9:
        while (Run > 0) and (Place < Most) do
        begin
          Model[Place] := Step * Most + Run;
          Write(F, Model[Place]);
          Inc(Place);
          Dec(Run);
          if Place > Size then Size := Place;
        end;
      10..19:
        while (Run > 0) and not Eof(F) do
        begin
          Read(F, Value);
          if Value <> Model[Place] then Inc(Wrong);
          Inc(Place);
          Dec(Run);
        end;
      20..28: begin Place := Random(Size + 1); Seek(F, Place) end;
      29..37: if Place >= Run then begin Dec(Place, Run); Seek(F, Place) end;
      38: begin Truncate(F); Size := Place end;
      39: begin Reset(F); Place := 0 end;
    end;
    if FilePos(F) <> Place then Inc(Wrong);
    if (Random(4) = 0) and ((FileSize(F) <> Size) or (Eof(F) <> (Place = Size))) then Inc(Wrong);
  end;
  WriteLn(Wrong, ' wrong');
  Close(F);
  Erase(F);
end.
