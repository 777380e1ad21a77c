program Several(output);
var r: record f: integer end;

procedure LacksEnd(n: integer);
begin
  if n > 0 then begin
    writeln(n);
end;

procedure LacksBegin;
begin
  with r do
    f := 1;
    f := 2
  end;
  writeln
end;

function Outer(n: integer): integer;
  function Inner: integer;
  var n: char;
  begin
    if odd(r.f) then begin
      Inner := 1
  end;
begin
  Outer := Inner + n
end;

procedure EndsWithDot;
begin
  writeln
end.

begin
  LacksEnd(Outer(1));
  LacksBegin(1)
end.
