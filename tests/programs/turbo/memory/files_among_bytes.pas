{ A file in a record whose bytes are seen takes its 256 bytes, and works. }
program FilesAmongBytes;
type Job = record Mark: Char; Log: Text; Count: Word end;
var J: Job; Line: string;
function ByteAt(var Any; Offset: Word): Byte;
type Bytes = array [0..999] of Byte;
begin ByteAt := Bytes(Any)[Offset] end;
begin
  J.Count := 513;
  Assign(J.Log, 'JOB.LOG'); Rewrite(J.Log); WriteLn(J.Log, 'kept');
  Reset(J.Log); ReadLn(J.Log, Line); Close(J.Log); Erase(J.Log);
  WriteLn(Line, ' ', ByteAt(J, 257), ByteAt(J, 258))
end.
