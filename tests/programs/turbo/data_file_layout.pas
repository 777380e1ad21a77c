{ A typed file has Turbo's layout: no padding, a byte for an enumeration, six for a Real. }
program Layout;
type
  Customer = record
    Kind: (Retail, Trade); Id: LongInt; Name: string[3]; Balance: Real;
    Days: set of 8..23; Open: Boolean; Visits: Integer
  end;
var f: file of Customer; raw: file; c: Customer; bytes: array[1..64] of Byte; got, i: Word;
begin
  with c do begin
    Kind := Trade; Id := 258; Name := 'Ann'; Balance := -1.5; Days := [8, 23]; Open := True;
    Visits := -2
  end;
  Assign(f, 'people.dat'); Rewrite(f); Write(f, c); Close(f);
  Assign(raw, '.\PEOPLE.DAT'); Reset(raw, 1); BlockRead(raw, bytes, SizeOf(bytes), got);
  for i := 1 to got do Write(bytes[i], ' ');
  WriteLn('(', got, ')');
  c.Balance := 1000.25; BlockWrite(raw, c, SizeOf(c)); Close(raw);
  Reset(f); Seek(f, 1); Read(f, c);
  WriteLn(FileSize(f), ' ', c.Name, ' ', c.Balance:0:2, ' ', 23 in c.Days, ' ', c.Visits);
  Close(f)
end.
