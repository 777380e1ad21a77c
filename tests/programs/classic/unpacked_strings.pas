{ Berkeley Pascal ignores `packed`, so any array of characters from 1 is a string. }
program UnpackedStrings(output);
var
  loose, other: array [1..5] of char;
  tight: packed array [1..5] of char;
begin
  loose := 'abc';
  tight := loose;
  pack(loose, 1, other);
  writeln('[', loose, '] ', other = tight, ' ', loose < 'abd', ' ', loose:2);
  break
end.
