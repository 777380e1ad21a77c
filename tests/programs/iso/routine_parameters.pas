{ 6.6.3.4 to 6.6.3.6: procedures and functions as parameters, passed on and nested. }
program routines(output);

function square(x: real): real;
begin square := x * x end;

function sum(function f(x: real): real; n: integer): real;
begin if n = 0 then sum := 0 else sum := f(n) + sum(f, n - 1) end;

procedure scaled(factor: real);
  function times(y: real): real;
  begin times := factor * y end;
begin writeln(sum(times, 4):4:1) end;

procedure report(function total(function g(x: real): real; n: integer): real);
begin writeln(total(square, 3):4:1) end;

procedure increment(var n: integer; by: integer);
begin n := n + by end;

function seven: integer;
begin seven := 7 end;

procedure apply(procedure p(var a: integer; b: integer); function amount: integer);
var n: integer;
begin n := amount; p(n, amount); writeln(n:1) end;

begin scaled(2.5); report(sum); apply(increment, seven) end.
