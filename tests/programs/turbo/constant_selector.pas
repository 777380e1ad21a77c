{ A constant may select among labels that its C type would not have. }
const Model = 2; Spare = 7;
begin
  case Model of 1: Write('one'); 2: Write('two') end;
  case 'a' of #255: WriteLn(' high'); 'a': WriteLn(' low') end
end.
