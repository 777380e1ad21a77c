program Statements(output);
var i, j: integer;
    x: real;

procedure Threat;
begin
  j := 0 { E0707 }
end;

procedure Loop;
begin
  for i := 1 to 2 do { E0706 }
end;

begin
  if i then; { E0501 }
  with i do anything := 1; { E0501 }
  case i of
    1, 2: ;
    2: ; { E0705 }
    'a': { E0501 }
  end;
  for x := 1 to 2 do; { E0501 }
  for j := 1 to 2 do;
  for j := 1 to 2 do
    j := 3 { E0707 }
end.
