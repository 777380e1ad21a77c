{ An array of characters from 0 takes as much of a line as fits before a #0. }
program ReadCharacters;
uses Strings;
var
  Name: array[0..5] of Char;
begin
  ReadLn(Name); WriteLn(StrPas(Name));
  ReadLn(Name); WriteLn(StrPas(Name));
end.
