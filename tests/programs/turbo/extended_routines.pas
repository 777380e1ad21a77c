{$N+}
{ Extended values: read, converted to and from strings, and taken apart. }
program ExtendedRoutines;
var
  X: Extended;
  S: string;
  Code: Integer;
begin
  ReadLn(X);
  WriteLn(Round(X), ' ', Trunc(X), ' ', Frac(X):0:3);
  WriteLn(Round(-X), ' ', Trunc(-X), ' ', Frac(-X):0:3);
  Str(X:12:2, S); WriteLn(S);
  Val('2.5e3', X, Code); WriteLn(X:0:1, ' ', Code);
end.
