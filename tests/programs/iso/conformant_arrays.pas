{ 6.6.3.7: var and value conformant arrays, with bounds of several types. }
program conformant(output);
type day = (mon, tue, wed);
var short: array [1..3] of integer; long: array [-2..2] of integer; hours: array [day] of real;

procedure fill(var a: array [lo..hi: integer] of integer);
var i: integer;
begin for i := lo to hi do a[i] := i * i end;

function total(a: array [lo..hi: integer] of integer): integer;
var i: integer;
  procedure fold;
  begin a[lo] := a[lo] + a[i] end;
begin
  short[3] := 0; { the copy was made before this }
  for i := lo + 1 to hi do fold;
  total := a[lo]
end;

procedure span(var a: array [first..last: day] of real);
begin writeln(ord(first):1, ord(last):2, a[last]:4:1) end;

procedure say(s: packed array [one..length: integer] of char);
var i: integer;
begin for i := length downto one do write(s[i]); writeln(length:3) end;

begin
  fill(short); fill(long);
  write(total(short):1); write(total(long):3); writeln(short[1]:2, long[-2]:2);
  hours[wed] := 7.5; span(hours);
  say('stressed'); say('on')
end.
