procedure Finish;
begin WriteLn({$IFDEF Local} ' included' {$ENDIF}) end;
