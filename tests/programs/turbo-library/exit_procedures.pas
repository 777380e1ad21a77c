{ Exit procedures run newest first, see the error, and may clear it. }
program ExitProcedures;
var
  Saved: Pointer;
  T: Text;

procedure Forgive; far;
begin
  WriteLn('forgive ', ExitCode);
  ErrorAddr := nil;
  ExitCode := 0;
end;

procedure Notice; far;
begin
  ExitProc := Saved;
  WriteLn('notice ', ExitCode, ' ', ErrorAddr <> nil);
end;

begin
  ExitProc := @Forgive;
  Saved := ExitProc;
  ExitProc := @Notice;
  Assign(T, 'missing.txt');
  Reset(T);
  WriteLn('not reached');
end.
