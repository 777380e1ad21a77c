{ 6.8.3.4, 6.8.3.7, 6.8.3.8: the dangling else, empty statements, while and repeat. }
program control(output);
var i: integer;
begin
  for i := 0 to 3 do begin
    if i > 1 then if odd(i) then write('a') else write('b');
    if i > 1 then begin if odd(i) then write('c') end else write('d');
    if odd(i) then else write('e');
    if odd(i) then while false do if true then write('?') else else write('f');;
    write(' ')
  end;
  writeln('.');
  i := 5;
  while i < 5 do i := 0;
  repeat i := i + 1; write(i:2); until true;
  repeat until i = 6;
  begin begin end end;
  writeln
end.
