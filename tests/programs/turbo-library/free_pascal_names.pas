{ Names from Free Pascal's System unit. }
program FreePascalNames;
var
  N: Word;
  P: PWord;
begin
  N := 300;
  P := @N;
  Write(HexStr(P^, 4), ' ', HexStr(-1, 3), ' ', BinStr(5, 4), LineEnding);
  WriteLn(LowerCase('MiXed 1'), StringOfChar('-', 3), StringOfChar('x', -1));
  WriteLn(UpCase('MiXed'), Succ(UpCase('a')), Succ(LowerCase('A')));
  WriteLn(StdErr, 'to standard error');
end.
