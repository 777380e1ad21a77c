program Several;
uses Slipped, Severed;
{$I several-files.inc}
begin
  Count := Twice(Limit) +;
  FromTheLostPart;
  Port[$60] := 1;
  Clear(1)
end.
