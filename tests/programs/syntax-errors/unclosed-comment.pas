program Slip(output);
begin
  { Say hello.
  writeln('hello')
end.
