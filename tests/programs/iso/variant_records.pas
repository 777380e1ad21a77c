{ 6.4.3.3, 6.5.3.3: nested variants, with and without a tag field. }
program variants(output);
type
  kind = (number, letter, pair, blank);
  cell = record
    id: integer;
    case k: kind of
      number: (n: integer);
      letter, blank: (c: char);
      pair: (first: real;
             case exact: Boolean of
               true: ();
               false: (error: real))
  end;
  either = record case Boolean of true: (i: integer); false: (r: real; s: set of 0..9) end;
var a, b: cell; e: either;
begin
  a.id := 1; a.k := number; a.n := 42; write(a.n:1);
  a.k := letter; a.c := 'x'; write(a.c:2);
  a.k := blank; writeln(a.c:2); { the same variant stays active }
  a.k := pair; a.first := 1.5; a.exact := false; a.error := 0.25;
  b := a; a.exact := true;
  writeln(b.id:1, b.first:4:1, b.error:5:2, a.first:4:1);
  e.i := 7; write(e.i:1);
  e.r := 2.5; e.s := [3]; writeln(e.r:4:1, 3 in e.s:5)
end.
