{ No label matches a character. }
program fault(output);
var c: char;
begin
  c := 'q';
  case c of 'y': writeln('yes'); 'n': writeln('no') end
end.
