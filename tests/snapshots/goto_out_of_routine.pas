program Escape(output);

function Search(limit: integer): integer;
label 1;
var found: integer;
  procedure Visit(n: integer);
  begin
    if n * n > limit then begin found := n; goto 1 end;
    Visit(n + 1)
  end;
begin
  Visit(1);
1: Search := found
end;

begin writeln(Search(50)) end.
