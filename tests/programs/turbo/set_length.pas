program SetLengthOfString;
var
  S: string[10];
begin
  S := 'abcdef';
  SetLength(S, 2); WriteLn(S);
  SetLength(S, 4); WriteLn(S);
end.
