{ A menu that can never get its key stops with error 100. }
program CrtInputEnded;
uses Crt;
begin
  WriteLn('Y or N?');
  repeat until UpCase(ReadKey) in ['Y', 'N'];
end.
