program Extensions(output);
const snake_case = 1;
      sys$name = 17B;
      whole = 1.;
begin
  writeln('', #65); // greet
  writeln(10div 2, 2 * -1)
end.
