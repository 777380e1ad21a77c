{ The characters of a literal lie among the variables, and can be changed. }
program ChangedLiteral;
uses Strings;
const Title: PChar = 'draft';
var Note: PChar;
begin
  Title[0] := 'D';
  Note := 'quiet';
  WriteLn(Title, ' ', StrUpper(Note))
end.
