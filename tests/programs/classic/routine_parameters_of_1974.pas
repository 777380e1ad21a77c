{ Before ISO 7185 a routine parameter had no parameter list (Jensen and Wirth, 1974). }
program Report(output);

function Apply(function f: real; x: real): real;
begin Apply := f(x) end;

function AtOne(function f: real): real;
begin AtOne := f(1) end;

function PassOn(function g: real): real;
begin PassOn := Apply(g, 2) end;

function Compose(function f, g: real; x: real): real;
begin Compose := f(g(x)) end;

procedure Twice(procedure p; procedure q);
begin p(1, 'a'); p(2, 'b'); q end;

procedure NeverCalled(procedure p);
begin p(1, 2.0) end;

function NorThis(function f: real): real;
begin NorThis := f(f(1.5)) end;

function Square(x: real): real;
begin Square := x * x end;

procedure Outer;
var sum: integer;
  procedure Add(n: integer; c: char);
  begin sum := sum + n; write(c) end;
  procedure Show;
  begin writeln(sum:2) end;
begin sum := 0; Twice(Add, Show) end;

begin
  writeln(Apply(Square, 3):5:1, AtOne(Square):5:1, PassOn(Square):5:1);
  writeln(Compose(sqrt, Square, -5):5:1, Apply(cos, 0):5:1, AtOne(ln):5:1, Compose(sin, arctan, 0):5:1);
  Outer
end.
