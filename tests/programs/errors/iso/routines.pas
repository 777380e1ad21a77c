program Routines(output);

procedure Promised; forward; { E0614 }

function Later: integer; forward;

procedure Later; { E0615 }
begin Later := 1 end;

function Untyped; { E0611 }
begin Untyped := 1 end;

function Opened: text; { E0612 }
begin Opened := output end;

function Silent: integer; { E0613 }
begin end;

begin
  Silent := 1 { E0709 }
end.
