{ Arithmetic on pointers of four bytes, and typed constants that hold them. }
program FarPointersOfVersion7;
uses Strings;
type Entry = record Code: Byte; Name: PChar; Count: ^LongInt end;
var Total: LongInt;
const Table: array [1..2] of Entry = ((Code: 1; Name: 'one'; Count: @Total), (Code: 2; Name: 'three'; Count: nil));
var Raw: array [1..18] of Byte; E: Entry; P: PChar; Row: array [1..3] of LongInt;
begin
  Move(Table, Raw, 18);
  Move(Raw[10], E, 9);
  P := E.Name + 1;
  Inc(P, 2); Dec(P);
  WriteLn(P, ' ', P - E.Name, ' ', StrLen(E.Name), ' ', P[1], ' ', E.Count = nil);
  Table[1].Count^ := 12;
  Row[3] := 33; E.Count := @Row[1]; Inc(E.Count, 2);
  WriteLn(Total, ' ', E.Count^)
end.
