{ 6.2.2.9, 6.4.4: a domain means the type defined later in the same part, not an outer one. }
program domains(output);
type node = char; loop = ^loop; ping = ^pong; pong = ^ping;
var l: loop; a: ping; b: pong;

procedure inner;
type link = ^node; node = record value: integer; next: link end;
var p: link;
begin
  new(p); p^.value := 1000; p^.next := p;
  writeln(p^.next^.next^.value:1);
  dispose(p)
end;

begin
  inner;
  new(l); l^ := l; writeln(l^^^ = l); dispose(l);
  new(a); new(b); a^ := b; b^ := a; writeln(a^^ = a); dispose(a); dispose(b)
end.
