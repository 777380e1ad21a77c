{ A file on another device is another file; DSK: is the device of those that name none. }
program Backup(output);
var original, copy: text;

procedure show(var f: text);
begin
  while not eoln(f) do begin write(f^); get(f) end;
  writeln; close(f)
end;

begin
  rewrite(original, 'DSK:DATA.TXT'); writeln(original, 'precious'); close(original);
  reset(original, 'DATA.TXT');
  rewrite(copy, 'BAK:DATA.TXT'); write(copy, 'copy of ');
  while not eoln(original) do begin write(copy, original^); get(original) end;
  writeln(copy); close(copy); close(original);
  reset(original, 'DATA.TXT'); show(original);
  reset(copy, 'BAK:DATA.TXT'); show(copy);
  reset(copy, 'bak:data.txt'); show(copy)
end.
