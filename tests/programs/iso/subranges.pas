{ 6.4.2.4, 6.7.1: a subrange is computed with as its host type, however it is stored. }
program subranges(output);
var
  b, c: 0..255; s: -128..127; w, v: 0..65535; big: 0..maxint; one: 5..5;
  r: packed record bit: 0..1; tiny: -3..3; letter: 'a'..'z'; flag: false..true end;
begin
  b := 200; c := 255; s := -128; w := 65535; v := 32767; big := 3; one := 5;
  writeln(b + c:1, b - c:5, b * c:7, -s:5, w * v:12);
  writeln(big - one:1, big - one < 0:6, s < big:6, (big - 10) div 2:3, (big - 10) mod 4:2);
  r.bit := 1; r.tiny := -3; r.letter := 'z'; r.flag := true;
  writeln(r.bit + r.tiny:1, succ(r.letter):2, succ(c):4, pred(s):5, r.flag:5)
end.
