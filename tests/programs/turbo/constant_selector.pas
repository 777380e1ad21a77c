{ A named constant may select among labels that are not constants of its group. }
const Model = 2; Spare = 7;
begin case Model of 1: WriteLn('one'); 2: WriteLn('two') end end.
