{ A pointer's domain may be asked about as soon as it is defined. }
program SizesInATypePart;
type
  Link = ^Row;
  Row = array[0..3] of Integer;
  Raw = array[1..SizeOf(Link(nil)^)] of Byte;
  Back = ^Row;
  Half = array[1..SizeOf(Back(nil)^[0])] of Byte;
  Shape = object
    Size: Integer;
    function Twin(Other: Shape): Boolean;
  end;

function Shape.Twin(Other: Shape): Boolean;
begin
  Twin := Other.Size = Size
end;

var S: Shape;
begin
  S.Size := 1;
  WriteLn(High(Raw), ' ', High(Half), ' ', S.Twin(S))
end.
