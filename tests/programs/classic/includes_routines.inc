procedure greet;
begin writeln(greeting) end;
