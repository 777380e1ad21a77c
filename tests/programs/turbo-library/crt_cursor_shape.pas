{ Hiding the cursor puts nothing into redirected output. }
program CrtCursorShape;
uses Crt;
begin
  CursorOff; Write('hidden ');
  CursorOn; WriteLn('shown');
end.
