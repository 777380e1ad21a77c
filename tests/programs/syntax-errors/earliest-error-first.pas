program Slip(output);
var a, b: integer;
begin
  a := ;
  writeln('open)
end.
