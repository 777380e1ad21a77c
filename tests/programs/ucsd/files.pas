{ UCSD: interactive files, names in reset and rewrite, close with lock, and gotoxy. }
program files;
var f: interactive; line: string[20];
begin
  rewrite(f, 'kept.text'); writeln(f, 'locked in'); close(f, lock);
  reset(f, 'kept.text'); readln(f, line); close(f);
  gotoxy(0, 0); writeln(line)
end.
