{ Variants, Move and FillChar all see the same bytes. }
program Overlays;
type
  Registers = record case Boolean of True: (AX, BX: Word); False: (AL, AH, BL, BH: Byte) end;
  Entry = record Name: string[7]; Count: Integer; Used: Boolean; Marks: set of 0..15 end;
var r: Registers; e: array[1..3] of Entry; s: Single; bits: LongInt; line: string;
begin
  r.AX := $1234; r.BL := 1; r.BH := 2; Inc(r.AH); WriteLn(r.AX, ' ', r.BX);
  FillChar(e, SizeOf(e), 0);
  e[1].Name := 'first'; e[1].Marks := [3]; Move(e[1], e[2], 2 * SizeOf(Entry));
  WriteLn(e[2].Name, ' ', 3 in e[2].Marks, ' [', e[3].Name, '] ', e[3].Count, ' ', e[3].Used);
  s := 1; Move(s, bits, 4); WriteLn(bits);
  FillChar(line[1], 10, '-'); line[0] := #10; WriteLn(line)
end.
