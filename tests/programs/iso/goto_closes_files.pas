{ 6.8.2.4, 6.2.3.2: a goto ends the files and references of the activations that it leaves. }
program closing(output);
type cell = record n: integer end;
var round, sum: integer; p: ^cell;

procedure attempt;
label 1;
var kept: file of integer;
  procedure bail;
  begin goto 1 end;
  procedure dig(depth: integer; var n: integer; procedure leave);
  var scratch: array [1..2] of text;
  begin
    rewrite(scratch[1]); rewrite(scratch[2]); writeln(scratch[2], depth);
    n := n + 1;
    if depth = 0 then leave else dig(depth - 1, n, leave)
  end;
begin
  rewrite(kept); write(kept, round);
  new(p);
  with p^ do begin n := 0; dig(2, n, bail) end;
1: reset(kept); sum := sum + kept^ + p^.n; dispose(p)
end;

begin
  sum := 0;
  for round := 1 to 1000 do attempt;
  writeln(sum:1)
end.
