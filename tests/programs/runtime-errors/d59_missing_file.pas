{ D.59: the file bound to a program parameter does not exist. }
program fault(output, data);
var data: text;
begin
  reset(data)
end.
