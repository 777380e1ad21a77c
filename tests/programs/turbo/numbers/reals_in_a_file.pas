{$N+}
{ A text file gets the coprocessor's form too. }
program RealsInAFile;
var F: Text; X: Real; Line: string[40];
begin
  X := 1.5;
  Assign(F, 'x.txt'); Rewrite(F); WriteLn(F, X, X:5:1); Close(F);
  Reset(F); ReadLn(F, Line); Close(F);
  WriteLn(Line)
end.
