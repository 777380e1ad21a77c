{ Conditional compilation, with a symbol from -D, and an include in another letter case. }
program Conditionals;
{$DEFINE Local}
{$I CONDITIONALS_PART.INC}
begin
  {$IFDEF local} Write('a'); {$IFNDEF Outside} not Pascal {$ELSE} Write('b'); {$ENDIF} {$ENDIF}
  {$UNDEF Local}
  {$IFDEF Local} Write('?'); {$ELSE} Write('c'); {$ENDIF}
  {$IFOPT R-} Write('d'); {$ENDIF}
  {$R+,S-} (*$IFOPT R+*) Write('e'); (*$ENDIF*)
  Finish
end.
