{ Underscores and dollars in names; octal and hexadecimal numbers. }
program names_and_numbers(output);
var line_count, linecount, sys$status, sys_status: integer;
begin
  line_count := 17B; linecount := 777b; sys$status := 16#FF; sys_status := $10;
  writeln(line_count:1, linecount:4, sys$status:4, sys_status:3)
end.
