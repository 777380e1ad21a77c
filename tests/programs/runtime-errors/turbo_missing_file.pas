{ Under $I+, the default, a missing file is error 2. }
program Missing;
var f: Text;
begin
  Assign(f, 'absent.txt');
  Reset(f)
end.
