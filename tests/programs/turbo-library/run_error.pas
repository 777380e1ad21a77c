{ RunError reaches the exit procedures with its code. }
program RunErrorCode;
{$F+}
procedure Report;
begin
  WriteLn(ExitCode, ' ', ErrorAddr <> nil);
  ErrorAddr := nil;
  ExitCode := 0;
end;
begin
  ExitProc := @Report;
  RunError(204);
  WriteLn('not reached');
end.
