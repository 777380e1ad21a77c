{ 6.1.2, 6.1.3: the words of other dialects are ordinary identifiers. }
program unit(output);
type
  string = packed array [1..3] of char;
  object = record interface, implementation: integer end;
  choice = (otherwise, others, uses);
var
  xor, shl, shr, asm, inline, absolute, external, forward, result: integer;
  constructor: string; segment: object; c: choice;

procedure exit(break: integer);
begin writeln('exit ', break:1) end;

begin
  xor := 1; shl := 2; shr := 3; asm := 4; inline := 5;
  absolute := 6; external := 7; forward := 8;
  result := xor + shl + shr + asm + inline + absolute + external + forward;
  constructor := 'abc'; segment.interface := result; segment.implementation := 1;
  exit(segment.interface + segment.implementation);
  for c := otherwise to uses do
    case c of
      uses: write(constructor);
      others: write('b');
      otherwise: write('a')
    end;
  writeln
end.
