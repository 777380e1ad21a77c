{ 6.7.2.1, 6.8.2.4: once an operand has left by a goto, no later one is evaluated. }
program leaving(output);
label 1, 2, 3;
var a: array [1..3] of integer; i: integer; p: ^integer;

function valid(k, way: integer): integer;
begin
  if k = 0 then case way of 1: goto 1; 2: goto 2; 3: goto 3 end;
  valid := 1
end;

procedure both(x, y: integer); begin writeln(x, y) end;

begin
  a[1] := 0; i := trunc(sin(a[1])); p := nil;
  writeln(valid(i, 1) + a[i]);
1: writeln('index');
  both(valid(i, 2), 10 div i);
2: writeln('division');
  both(valid(i, 3), p^);
3: writeln('pointer')
end.
