{ The Strings unit. }
program StringsUnit;
uses Strings;
var
  Buffer: array[0..40] of Char;
  P: PChar;
begin
  StrCopy(StrECopy(Buffer, 'Turbo'), ' Pascal');
  WriteLn(Buffer, ' ', StrLen(Buffer), ' ', StrEnd(Buffer) - Buffer);
  WriteLn(StrScan(Buffer, 'a'), ' ', StrRScan(Buffer, 'a'), ' ', StrPos(Buffer, 'bo'));
  WriteLn(StrScan(Buffer, 'z') = nil, ' ', StrPos(Buffer, 'ob') = nil);
  WriteLn(StrLCat(Buffer, ' for Windows', 16));
  WriteLn(StrCat(StrLCopy(Buffer, 'abcdef', 3), '!'));
  WriteLn(StrUpper(StrPCopy(Buffer, 'Mixed 1')));
  P := StrNew(Buffer);
  WriteLn(StrPas(StrLower(Buffer)), ' ', P);
  WriteLn(StrComp(Buffer, P) > 0, ' ', StrIComp(Buffer, P), ' ', StrComp('ab', 'abc') < 0);
  WriteLn(StrLComp('abx', 'aby', 2), ' ', StrLIComp('ABx', 'aby', 3) < 0);
  StrMove(Buffer, Buffer + 2, 3);
  WriteLn(Buffer);
  StrDispose(P);
  WriteLn(StrNew('') = nil);
end.
