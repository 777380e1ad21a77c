{ A short literal is padded with blanks when assigned, passed or compared; alfa has ten characters. }
program padded(output);
var a: alfa; b: packed array [1..4] of char;

procedure show(name: alfa);
begin writeln('[', name, ']') end;

begin
  a := 'abc'; show(a); show('tenletters'); show('xy');
  b := 'z'; writeln('[', b, ']', a = 'abc':5, a < 'abcd':5, b = 'z ':5)
end.
