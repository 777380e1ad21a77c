{ A report names the members of an enumeration. }
program fault(output);
type day = (Mon, Tue, Wed, Thu, Fri, Sat, Sun);
var any: day; workday: Mon..Fri;
begin
  any := Sun;
  workday := any
end.
