{ C's variable holds an address of the host, and the program's Pointers hold four bytes. }
var Saved: Pointer; Bytes: array[0..3] of Byte;
begin
  Saved := nil; Move(Saved, Bytes, 4);
  Move(Bytes, ExitProc, 4)
end.
