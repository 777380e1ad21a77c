{ D.43: under --checks full, defined values whose bytes are all 245 raise no alarm. }
program lookalikes(output);
type
  byte = 0..255;
  block = record bytes: array [1..100] of byte; n: integer end;
var
  b: byte; c: char; s: packed array [1..3] of char; first, second: block; i: integer;
  blocks: file of block; bytes: file of byte; letters: text;

procedure shown(var x: byte); begin write(x:4) end;
procedure passed(x: byte); begin shown(x) end;
procedure started(x: block); begin write(x.bytes[1]:4) end;

begin
  b := 245; passed(b);
  c := chr(b); s[1] := c; s[2] := c; s[3] := c; writeln(s = s);
  for i := 1 to 100 do first.bytes[i] := b;
  first.n := -168430091; second := first; started(second); writeln(second.n);
  rewrite(blocks); write(blocks, first); blocks^ := first; put(blocks);
  reset(blocks); read(blocks, second); started(second); started(blocks^);
  rewrite(bytes); bytes^ := b; put(bytes); reset(bytes); read(bytes, b); shown(b);
  rewrite(letters); letters^ := c; put(letters); reset(letters); writeln(ord(letters^):4)
end.
