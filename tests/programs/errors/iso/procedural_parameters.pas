program ProceduralParameters(output);

procedure Apply(function f(x, y: real): real);
begin end;

procedure Plot(function f(x: real): real);
begin end;

function Apart(x: real; y: real): real;
begin Apart := x end;

function Whole(x, y: real): integer;
begin Whole := 0 end;

begin
  Apply(Apart); { E0605 }
  Apply(Whole); { E0605 }
  Plot(sin); { E0606 }
  Plot(1.0) { E0501 }
end.
