{ Bytes that are no proper value of their type survive assignments and files. }
program SeenBytesAreCopied;
type
  Flagged = record Flag: Boolean; Rest: Byte end;
  Named = record Name: string[5]; Rest: Byte end;
  Seven = array[1..7] of Byte;
  Pair = record Mark: Byte; Count: LongInt end;
  Five = array[0..4] of Byte;
var
  F: Flagged; W: Word; Link: ^Boolean; S: ShortInt;
  N: Named; Names: file of Named; Sevens: file of Seven; Bytes: Seven;
  Pairs: file of Pair; Fives: file of Five absolute Pairs; P: Pair; Image: Five;
  Flags: file of Boolean; Plain: Boolean;
begin
  W := 40; Link := @W; F.Rest := 0; F.Flag := Link^; WriteLn(Word(F));
  S := -3; WriteLn(Byte(Boolean(S)), ' ', Ord(Boolean(Lo(W))));

  Assign(Flags, 'flags.dat'); Rewrite(Flags); Write(Flags, Link^, Link^);
  Reset(Flags); Read(Flags, F.Flag, Plain); Close(Flags);
  WriteLn(Word(F), ' ', Plain);

  FillChar(N, 7, 216);
  Assign(Names, 'names.dat'); Rewrite(Names); Write(Names, N); Close(Names);
  Assign(Sevens, 'names.dat'); Reset(Sevens); Read(Sevens, Bytes); Close(Sevens);
  WriteLn(Bytes[1], ' ', Bytes[7]);

  P.Mark := 1; P.Count := 2;
  Assign(Pairs, 'pairs.dat'); Rewrite(Pairs); Write(Pairs, P);
  Seek(Fives, 0); Read(Fives, Image); Close(Pairs);
  WriteLn(Image[1])
end.
