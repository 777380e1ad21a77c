{ Writes records of 1000 bytes to `data`, by write and put in turn. }
program StandardWriter(data);

type words = array [1..250] of integer;

var data: file of words; items: array [1..200] of words; i, j: integer;

procedure prepare; external;
procedure acknowledge(count: integer); external;

begin
  for i := 1 to 200 do
    for j := 1 to 250 do items[i, j] := i;
  prepare;
  rewrite(data);
  for i := 1 to 200 do
  begin
    if odd(i) then write(data, items[i]) else begin data^ := items[i]; put(data) end;
    acknowledge(i)
  end
end.
