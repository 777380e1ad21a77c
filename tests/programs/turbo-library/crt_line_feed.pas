{ On Crt's screen #10 keeps the column, and the end of a line does not. }
program CrtLineFeed;
uses Crt;
var Feed: Char; A, B, C: Integer;
begin
  Feed := #10;
  Write('ab'#10); A := WhereX;
  Write('c', Feed); B := WhereX;
  WriteLn('d'); C := WhereX;
  WriteLn(A, ' ', B, ' ', C)
end.
