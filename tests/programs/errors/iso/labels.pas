program Labels(output);
label 1, 2, 3,
      4; { E0703 }

procedure Leave;
begin
  goto 3 { E0704 }
end;

begin
  goto 9; { E0701 }
  1: writeln;
  1: writeln; { E0702 }
  goto 2; { E0704 }
  while true do
    begin
      2: writeln;
      3: goto 2
    end
end.
