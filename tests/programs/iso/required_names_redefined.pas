{ 6.2.2.10: the required identifiers can be given other meanings. }
program redefined(output);
const maxint = 99; true = 0;
type real = (low, high); char = 1..9;
var text: real; eof: char; new, read: integer;

function abs(n: integer): integer;
begin abs := n * 2 end;

procedure write(n: integer);
begin writeln('<', n:1, '>') end;

procedure inner;
type integer = Boolean;
var input: integer;
begin input := not false; writeln(input) end;

begin
  text := high; eof := 9; new := 3; read := -4;
  write(maxint + true); write(ord(text)); write(eof + new); write(abs(read));
  inner
end.
