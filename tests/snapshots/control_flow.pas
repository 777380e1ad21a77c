program Flow(input, output);
label 9;
type Day = (Mon, Tue, Wed);
var n, total: integer; d: Day; c: char;
begin
  read(n);
  total := 0;

  { Three kinds of loop. }
  while n > 100 do n := n div 2;
  repeat
    total := total + n; { running sum }
    n := n - 1
  until n < 0;
  for d := Mon to Wed do
    case d of
      Mon, Tue: total := total * 2;
      Wed: if total > 50 then goto 9
    end;
  for c := 'z' downto 'a' do write(c);

  if total < 10 then writeln('small')
  else if total < 100 then writeln('medium')
  else writeln('large');
9:
end.
