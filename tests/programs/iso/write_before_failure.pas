{ What precedes an item is written before that item can write or fail. }
program WriteBeforeFailure(output);
var table: array [1..3] of integer; count: integer;
function noisy: integer; begin write('<in>'); noisy := 1 end;
function next: integer; begin count := 5; next := count end;
function element(i: integer): integer; begin element := table[i] end;
begin
  count := 1; table[1] := 7;
  writeln('before', noisy:2, ' ', count:1, next:2, count:2);
  writeln('first ', element(1):1, ' second ', element(count):1)
end.
