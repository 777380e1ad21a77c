program RoutineForExternal(output);

procedure atexit(procedure handler); external;

procedure outermost;
begin
end;

procedure install(procedure given);
  procedure inner;
  begin
  end;
begin
  atexit(outermost);
  atexit(inner); { E0622 }
  atexit(given) { E0622 }
end;

begin
  install(outermost)
end.
