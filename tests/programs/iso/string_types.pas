{ 6.4.3.2, 6.7.2.5: strings of one length are compatible, and compare by character code. }
program strings(output);
type name = packed array [1..5] of char;
var a: name; b: packed array [1..5] of char; list: array [1..2] of name;

procedure shout(s: name);
begin s[5] := '!'; writeln(s) end;

begin
  a := 'apple'; b := a; b[5] := 'y';
  writeln(a < b, a <= b:6, a = b:6, a <> b:6, a >= 'apple':6, 'zebra' > b:6, 'ab' < 'aa':6);
  list[1] := a; list[2] := a;
  list[1][2] := chr(0); list[2][2] := chr(0); list[2][4] := chr(200);
  writeln(list[1] = list[2], list[1] < list[2]:6);
  shout(a); shout('hello'); shout(b);
  writeln(a, '|', a:7, '|', a:2, '|')
end.
