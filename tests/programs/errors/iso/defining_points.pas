program DefiningPoints(output);
const size = 10;
type item = integer;

procedure Helper;
begin end;

procedure Constants;
const double = size; { E0303 }
      size = 20;
begin end;

procedure Fields;
type pair = record first: item; item: char end; { E0303 }
begin end;

procedure Parameters(first: item; item: char); { E0303 }
begin end;

procedure Routines;
  procedure Early;
  begin Helper end; { E0303 }
  procedure Helper;
  begin end;
begin end;

begin end.
