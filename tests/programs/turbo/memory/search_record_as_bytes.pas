{ A SearchRec whose bytes are seen has DOS's 43. }
program SearchRecordAsBytes;
uses Dos;
var Found: SearchRec; Raw: array [0..42] of Byte; F: file of Byte; B: Byte;
begin
  B := 0;
  Assign(F, 'SOME.DAT'); Rewrite(F); Write(F, B, B, B); Close(F);
  FindFirst('SOME.*', AnyFile, Found);
  Move(Found, Raw, 43);
  WriteLn(Found.Name, ' ', Raw[26], ' ', Raw[30], Chr(Raw[31]));
  FindNext(Found);
  WriteLn(DosError);
  Erase(F)
end.
