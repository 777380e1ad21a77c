{$IFDEF NEVER}
procedure Included; begin end;
