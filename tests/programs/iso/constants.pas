{ 6.3: constants of each kind, signed and named by other constants. }
program constants(output);
const
  ten = 10; minus = -ten; plus = +minus; again = -minus; least = -maxint;
  half = 0.5; neghalf = -half; letter = 'q'; same = letter;
  word = 'text'; copy = word; yes = true;
type colour = (red, green, blue); span = minus..ten;
var s: span;

procedure local;
const favourite = blue;
begin writeln(ord(favourite):1) end;

begin
  s := plus;
  writeln(s:1, again:3, 5 - minus:3, -minus:3, ' ', least:1);
  writeln(neghalf:4:1, 1 - neghalf:4:1, same:2, copy:5, yes:5);
  local
end.
