{ 6.4.3.5: files in arrays, records, variants and the heap. }
program nested(output);
type
  log = record lines: integer; body: text end;
  holder = record case open: Boolean of true: (data: file of char); false: () end;
var bins: array [0..2] of file of integer; logs: array [1..2] of log;
  p: ^log; h: holder; i, n: integer;

procedure add(var l: log; n: integer);
begin with l do begin writeln(body, n); lines := lines + 1 end end;

begin
  for i := 0 to 2 do rewrite(bins[i]);
  for i := 1 to 9 do write(bins[i mod 3], i);
  for i := 0 to 2 do begin
    reset(bins[i]);
    while not eof(bins[i]) do begin read(bins[i], n); write(n:2) end
  end;
  writeln;
  logs[2].lines := 0; rewrite(logs[2].body); add(logs[2], 77); reset(logs[2].body);
  read(logs[2].body, n); writeln(n:1, logs[2].lines:2);
  { More files than a process may hold open: each must vanish with its variable. }
  for i := 1 to 3000 do begin
    new(p); p^.lines := 0; rewrite(p^.body); add(p^, i);
    reset(p^.body); read(p^.body, n); dispose(p)
  end;
  writeln(n:1);
  h.open := true; rewrite(h.data); write(h.data, 'v'); reset(h.data); writeln(h.data^)
end.
