{ Under --checks full, a pointer to a disposed variable is caught through an alias. }
var P, Alias, Other: ^LongInt;
begin
  New(P); Alias := P; Dispose(P);
  New(Other); Other^ := 1;
  WriteLn(Alias^)
end.
