{ A variant of six bytes over a Real sees Turbo's form: the exponent first, the sign last. }
program BytesOfAReal;
var
  Parts: record
    case Boolean of
      False: (Value: Real);
      True: (Bytes: array [1..6] of Byte)
  end;
begin
  Parts.Value := -1.5;
  WriteLn(Parts.Bytes[1], ' ', Parts.Bytes[6]);
  Inc(Parts.Bytes[1]);
  WriteLn(Parts.Value:0:1)
end.
