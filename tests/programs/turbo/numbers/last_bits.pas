{ Where Turbo Pascal's six-byte result is not the exact one, rounded. }
program LastBits;
var X, Small: Real; Bytes: array[0..5] of Byte absolute X; Third: Real; I: Integer;
begin
  Small := 1;
  for I := 1 to 39 do Small := Small / 2;
  WriteLn(1 + Small = 1, ' ', 1 + Small / 2 = 1, ' ', 1 - Small / 2 = 1);
  Third := 1; Third := Third / 3 * 1.1;
  for I := 279 to 290 do begin X := Third * I; Write(Bytes[1]:4) end;
  WriteLn;
  for I := 2 to 13 do begin X := Sqrt(I); Write(Bytes[1]:4) end;
  WriteLn;
  for I := 1 to 12 do begin X := (I * 370.0 + 115) / 1000; Write(X:5:2) end;
  WriteLn;
  I := 5; WriteLn(I * 0.023:0:2)
end.
