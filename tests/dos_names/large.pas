{ What the Dos unit and the routines on names make of a file of 3 GiB. }
program Large;
uses Dos;
var Found: SearchRec; F: file; Attr: Word;
begin
  FindFirst('big.dat', AnyFile, Found);
  WriteLn(DosError, ' ', Found.Size, ' ', FSearch('big.dat', ''));
  Assign(F, 'big.dat');
  GetFAttr(F, Attr);
  SetFAttr(F, Attr);
  WriteLn(DosError, ' ', Attr);
  Reset(F, 128);
  WriteLn(FileSize(F));
  Seek(F, 20000000);
  Truncate(F);
  Close(F);
  Assign(F, 'small.dat');
  {$I-} Rename(F, 'big.dat'); {$I+}
  WriteLn(IOResult);
end.
