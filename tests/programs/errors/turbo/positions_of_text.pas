program PositionsOfText;
var F: Text; X: Double;
begin
  Assign(F, 'A.TXT');
  WriteLn(FileSize(F)); { E0501 }
  WriteLn(FilePos(F)); { E0501 }
  Seek(F, 0); { E0501 }
  Truncate(F); { E0501 }
  X := 1e400 { E0402 }
end.
