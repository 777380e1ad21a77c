{ 6.6.2, 6.7.3: assigning a result does not return, and an inner routine may assign it. }
program results(output);
type link = ^integer; letter = 'a'..'z';
var calls: integer; p: link;

function twice: integer;
begin twice := 1; calls := calls + 1; twice := 2; calls := calls + 1 end;

function byinner(n: integer): integer;
  procedure answer;
  begin byinner := n * n end;
begin answer; if n > 1 then calls := calls + byinner(n - 1) end;

function countdown: integer;
begin
  calls := calls - 1;
  if calls = 0 then countdown := 0 else countdown := countdown + 10
end;

function boxed(n: integer): link;
var p: link;
begin new(p); boxed := p; p^ := n end;

function last(n: integer): letter;
var i: integer;
begin for i := 0 to n do last := chr(ord('a') + i) end;

begin
  calls := 0;
  write(twice:1); write(calls:2); write(byinner(3):2); writeln(calls:2);
  p := boxed(8); writeln(countdown:1, p^:2, last(3):2); dispose(p)
end.
