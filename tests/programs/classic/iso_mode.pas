{$mode iso}
program IsoMode(output);
// Free Pascal keeps these in its standard mode { and *) ends no comment }
var wide: longint; small: byte;
begin
  wide := -7; small := 254;
  inc(small); dec(wide, 3);
  {$IFDEF ABSENT} writeln('?'); {$ENDIF}
  writeln(wide mod 3, small)
end.
