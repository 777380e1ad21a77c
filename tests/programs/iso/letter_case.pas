{ 6.1.1 to 6.1.3: case is not significant, and every character of a name is. }
PROGRAM LetterCase(Output);
VAR
  Total, endless, begin2, divide: Integer;
  averylongnamethatdiffersonlyinitsverylastcharacterwhichistheletterA: INTEGER;
  averylongnamethatdiffersonlyinitsverylastcharacterwhichistheletterB: integer;
BeGiN
  TOTAL := 7; Endless := 2; BEGIN2 := 3;
  divide := total DiV endless + begin2;
  averylongnamethatdiffersonlyinitsverylastcharacterwhichisthelettera := 1;
  averylongnamethatdiffersonlyinitsverylastcharacterwhichistheletterb := 2;
  WriteLn(OUTPUT, divide:1, ' ', TRUE:4);
  writeln(averylongnamethatdiffersonlyinitsverylastcharacterwhichistheletterA:1,
          averylongnamethatdiffersonlyinitsverylastcharacterwhichistheletterB:2)
eNd.
