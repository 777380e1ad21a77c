{ 6.5.5: a buffer-variable exists as long as its file does, whether or not that has been opened. }
program BufferBeforeOpen(output, bound);
type
  pair = record key: integer; flag: boolean; amount: real end;
  holder = record tape: file of pair end;
var
  numbers, bound: file of integer;
  letters: text;
  many: array [1..2] of file of char;
  held: ^holder;

procedure double(var n: integer);
begin n := 2 * n end;

procedure local;
var scratch: file of real;
begin scratch^ := 1.5; writeln(scratch^:3:1) end;

begin
  numbers^ := 5; double(numbers^); writeln(numbers^:1);
  bound^ := 6; writeln(bound^:1);
  letters^ := 'x'; writeln(letters^);
  many[1]^ := 'a'; many[2]^ := 'b'; writeln(many[1]^, many[2]^);
  local;
  new(held);
  with held^.tape^ do begin key := 7; flag := true; amount := 0.5 end;
  writeln(held^.tape^.key:1);

  rewrite(held^.tape);
  with held^.tape^ do begin key := 8; flag := false; amount := 0.25 end;
  put(held^.tape); reset(held^.tape); writeln(held^.tape^.key:1);
  dispose(held);
  rewrite(letters); writeln(letters, 'y'); reset(letters); writeln(letters^)
end.
