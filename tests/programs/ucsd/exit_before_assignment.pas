{ A function that leaves its caller gives the assignment no value. }
program Leaving;
var S: string;
procedure Outer;
  function Fresh: string;
  begin Fresh := 'new'; exit(Outer) end;
begin S := Fresh end;
begin S := 'old'; Outer; WriteLn(S) end.
