{ @ of a procedural variable stands for the address that it holds. }
program AddressOfRoutineVariable;
{$F+}
var Act: procedure;
procedure Greet; begin WriteLn('called') end;
begin
  @Act := nil; WriteLn(@Act = nil, ' ', nil <> @Act);
  Act := Greet; WriteLn(@Act = nil, ' ', nil <> @Act);
  if @Act <> nil then Act
end.
