{ Any byte but zero is true. }
program BooleanBytes;
type Flags = record On, Off: Boolean end;
var F: Flags; Code: Byte; Truth: Boolean absolute Code; Many: array [1..3] of Boolean;
procedure Tell(var B: Boolean); begin if B then Write('yes ') else Write('no ') end;
begin
  FillChar(F, SizeOf(F), 6);
  F.Off := not F.On;
  Code := 128;
  FillChar(Many, 3, 254);
  Tell(F.On); Tell(F.Off); Tell(Truth); Tell(Many[2]);
  WriteLn(not Truth, ' ', not Many[3], ' ', Byte(Truth), ' ', Ord(F.On))
end.
