{ UCSD: files of one name on different volumes are different files. }
program volumes;
var f: text;

procedure store(name, line: string);
begin
  rewrite(f, name); writeln(f, line); close(f, lock)
end;

procedure show(name: string);
var line: string;
begin
  reset(f, name); readln(f, line); close(f); writeln(line)
end;

begin
  store('DATA.TEXT', 'default'); store('#5:DATA.TEXT', 'unit');
  store('BACKUP:DATA.TEXT', 'volume'); store('B:DATA.TEXT', 'letter');
  show('#5:DATA.TEXT'); show('BACKUP:DATA.TEXT'); show('B:DATA.TEXT');
  reset(f, 'BACKUP:DATA.TEXT'); close(f, purge);
  reset(f, 'B:DATA.TEXT'); close(f, purge);
  show('DATA.TEXT')
end.
