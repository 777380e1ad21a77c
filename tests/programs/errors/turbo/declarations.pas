program Declarations;
type Long = string[256]; { E0410 }
     Point = record X, Y: Integer end;
const Origin: Point = (0, 0); { E0414 }
      Primes: array [1..3] of Byte = (2, 3); { E0415 }
      Past = High(Int64) + 1; { E0402 }

procedure Change(const N: Integer);
begin
  N := 1 { E0510 }
end;

begin end.
