{ 6.6.1, 6.6.2: mutual recursion through forward, also between nested routines. }
program forwards(output);

function isodd(n: integer): Boolean; forward;

function iseven(n: integer): Boolean;
begin if n = 0 then iseven := true else iseven := isodd(n - 1) end;

function isodd;
begin if n = 0 then isodd := false else isodd := iseven(n - 1) end;

procedure rally(limit: integer);
var hits: integer;
  procedure pong(var who: char); FORWARD;
  procedure ping(var who: char);
  begin who := 'i'; if limit > 0 then pong(who) end;
  procedure pong;
  begin hits := hits + 1; who := 'o'; if hits < limit then ping(who) end;
  procedure play;
  var last: char;
  begin ping(last); writeln(last, hits:2) end;
begin hits := 0; play end;

begin writeln(iseven(10), isodd(10):6); rally(4); rally(0) end.
