{ Variants lie over one another without padding, with a tag too, and a typed file keeps all their bytes. }
program VariantsAsUnderDos;
type
  Link = ^Cell;
  Cell = record
    Next: Link;
    case Kind: Byte of
      0: (Name: string[6]);
      1: (Count: Byte; Code: Word; Rest: LongInt);
      2: (Amount: Real)
  end;
var C, D: Cell; F: file of Cell;
begin
  C.Next := nil; C.Kind := 2; C.Name := 'Turbo!';
  WriteLn(C.Count, ' ', C.Code, ' ', C.Rest);
  Assign(F, 'CELLS.DAT'); Rewrite(F); Write(F, C); Reset(F); Read(F, D); Close(F); Erase(F);
  WriteLn(D.Name, ' ', D.Next = nil);
  C.Amount := 1;
  WriteLn(C.Count)
end.
