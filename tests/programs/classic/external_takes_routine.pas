{ C gets a plain function pointer, even in a program whose own routines pass closures. }
program Callbacks(output);

procedure each(procedure visit(n: integer)); external;
procedure show(n: integer); begin write(n:2) end;
procedure once(procedure visit(n: integer)); begin visit(3) end;

procedure scaled(factor: integer);
  procedure inner(n: integer); begin show(n * factor) end;
begin once(inner) end;

begin each(show); scaled(2); writeln end.
