{ message writes a line to standard error. }
program messages(output);
begin writeln('result'); message('progress ', 50:1, '%') end.
