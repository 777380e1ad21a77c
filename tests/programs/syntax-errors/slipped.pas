unit Slipped;
interface
const Limit = ;
var Count: Integer;
function Twice(n Integer): Integer;
implementation
function Twice(n: Integer): Integer;
begin
  Twice := Limit * n;
  Count := Unknown
end;
end.
