{ A segment that no variable has is never an address of the host. }
var Video: Word; P: ^Byte;
begin
  Video := $B800;
  P := Ptr(Video, 160);
  P^ := 1
end.
