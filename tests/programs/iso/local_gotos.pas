{ 6.8.1, 6.8.2.4: gotos backwards, out of nested statements, and to a label before end. }
program gotos(output);
label 1, 2, 3, 4;
var i, j: integer; r: record n: integer end;

procedure own;
label 1;
begin goto 1; write('!'); 1: end;

begin
  i := 0;
1: i := i + 1; own;
  if i < 3 then goto 1;
  write(i:1);
  for i := 1 to 4 do begin
    if odd(i) then goto 2;
    write(i:2);
2: end;
  for i := 1 to 9 do
    for j := 1 to 9 do
      with r do
        case i * j = 12 of
          true: begin n := 10 * i + j; goto 3 end;
          false:
        end;
3: if r.n > 0 then
4:   begin r.n := r.n - 10; write(r.n:3); if r.n > 0 then goto 4 end;
  writeln
end.
