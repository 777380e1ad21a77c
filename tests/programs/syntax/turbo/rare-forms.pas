const First = 100;
type Shape = object
       constructor Init;
       procedure Draw; virtual First + 1
     end;
var s: Shape;
    f: file of Byte;
    b: Byte;
    a: array (.1..2.) of Byte;

constructor Shape.Init; begin end;
procedure Shape.Draw; begin WriteLn('drawn') end;

begin
  s.Init; s.Draw;
  a(.2.) := 9; b := a[2];
  Assign(f, 'bytes'); Rewrite(f); Write(f, b, b);
  WriteLn(FileSize(file(f)));
  Close(f)
end.
