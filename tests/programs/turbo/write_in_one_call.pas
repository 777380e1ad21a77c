{ Each kind of item, with and without a width, in statements that become one call. }
program WriteInOneCall;
const Wide = 7; Title = '50% off';
var
  N, W: Integer; L: LongInt; X: Real; B: Boolean; C: Char; S: string[9];
  Letters: array[1..4] of Char; Screen: Text;
begin
  N := -42; W := 6; L := 100000; X := 2.5; B := True; C := 'c'; S := 'a%sb'; Letters := 'a%db';
  WriteLn(N, '|', N:0, '|', N:5, '|', N:W, '|', N:Wide, '|', L:-3, '|', L * 9);
  WriteLn(X, '|', X:0:1, '|', X:8:3, '|', X:W:W - 4, '|', X:12, '|', X:0, '|', X:4:0);
  WriteLn(B, '|', B:6, '|', B:2, '|', C, C:3, '|', '%d':4, '|', 'cut':2);
  WriteLn(S, '|', S:6, '|', S:2, '|', Letters, Letters:6, Letters:2, '|', Title, Title:9);
  Flush(Output); Assign(Screen, ''); Rewrite(Screen);
  WriteLn(Screen, N, X:5:1, '%'); Close(Screen)
end.
