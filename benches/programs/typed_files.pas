{ Typed files: sorts records on tape, by distributing them on each bit of the key in turn. }
program TypedFiles(output, first, second, third);

const Records = 15000; KeyBits = 12;

type
  Item = record key, serial: integer; amount: real end;
  Tape = file of Item;

var first, second, third: Tape; it: Item; seed, i, bit, checksum: integer;

procedure Distribute(bit: integer);
var it: Item; i: integer;
begin
  reset(first); rewrite(second); rewrite(third);
  for i := 1 to Records do
  begin
    read(first, it);
    if odd(it.key div bit) then write(third, it) else write(second, it)
  end
end;

procedure Collect(var source: Tape);
var it: Item;
begin
  reset(source);
  while not eof(source) do begin read(source, it); write(first, it) end
end;

begin
  seed := 1;
  rewrite(first);
  for i := 1 to Records do
  begin
    seed := (seed * 2045 + 1) mod 1048576;
    it.key := seed div 256; it.serial := i; it.amount := seed / 100;
    write(first, it)
  end;
  bit := 1;
  for i := 1 to KeyBits do
  begin
    Distribute(bit);
    rewrite(first); Collect(second); Collect(third);
    bit := 2 * bit
  end;
  reset(first); checksum := 0;
  for i := 1 to Records do
  begin
    read(first, it);
    checksum := (31 * checksum + it.serial) mod 1000003
  end;
  writeln(it.key:1, ' ', checksum:1)
end.
