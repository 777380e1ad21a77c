{ A search that is given up does not disturb the next. }
program FindCloseEarly;
uses Dos;
var
  F: Text;
  Search: SearchRec;
  Round: Integer;
begin
  Assign(F, 'ONE.DAT'); Rewrite(F); Close(F);
  for Round := 1 to 2 do
  begin
    FindFirst('*.DAT', Archive, Search);
    WriteLn(DosError, ' ', Search.Name);
    FindClose(Search);
  end;
end.
