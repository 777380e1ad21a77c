{ Exec hands over the words of a command line, and gives back the exit status. }
program ExecArguments;
uses Dos;
var I: Integer;
begin
  if ParamCount = 0 then
  begin
    Exec(ParamStr(0), 'one "two words" "" "C:\MY FILES\" a\b');
    WriteLn(DosError, ' ', DosExitCode);
  end
  else
  begin
    for I := 1 to ParamCount do WriteLn('[', ParamStr(I), ']');
    Halt(127);
  end;
end.
