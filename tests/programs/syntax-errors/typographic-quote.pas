program Slip(output);
var a, b: integer;
begin
  writeln(‘hello’)
end.
