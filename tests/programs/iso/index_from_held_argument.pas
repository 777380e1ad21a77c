{ The index is a call whose argument is in the same heap variable as the array. }
program IndexFromHeldArgument(output);
type entry = record count: integer; items: array[1..3] of integer end;
var link: ^entry;
function first(var count: integer): integer;
begin count := 2; first := 1 end;
begin
  new(link);
  link^.items[first(link^.count)] := 5;
  writeln(link^.count:1, link^.items[1]:2)
end.
