{ The key words of other dialects are ordinary names in ISO 7185 (6.1.2). }
program unit(output);
const otherwise = 2; xor = 3;
type string = packed array [1..3] of char;
     object = record private, virtual: integer end;
     class = (uses, interface, implementation);
     varying = class;
var value, external, absolute, asm, try, shl, out: integer;
    inherited: object;
    name: string;
    is: varying;

procedure inline(out, far: integer);
begin writeln(out + far:1) end;

procedure raise;
begin try := 7 end;

begin
  value := 1; external := 2; absolute := 3; shl := 4; out := 5;
  asm := value + external * absolute;
  inherited.private := xor; inherited.virtual := shl;
  name := 'abc'; is := interface;
  raise;
  case external of
    1: writeln('one');
    otherwise: inline(asm, try)
  end;
  writeln(inherited.private:2, inherited.virtual:2, out:2, name:4, ord(is):2)
end.
