{ A report spells a control character and an apostrophe. }
program fault(output);
var c: ''''..'~'; first: char;
begin
  first := chr(9);
  for c := first to 'z' do write(c)
end.
