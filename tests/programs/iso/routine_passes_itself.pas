{ 6.6.3.5: an inner function can be its own actual parameter. }
program selfpassing(output);

function apply(function f(n: integer): integer; n: integer): integer;
begin apply := f(n) end;

procedure outer(step: integer);
  function sum(n: integer): integer;
  begin if n = 0 then sum := 0 else sum := step + apply(sum, n - 1) end;
begin writeln(sum(4):1) end;

begin outer(3) end.
