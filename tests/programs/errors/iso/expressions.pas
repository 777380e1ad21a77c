program Expressions(output);
type node = record value: integer end;
var i: integer;
    ok: Boolean;
    p: ^node;
    a: array ['a'..'z'] of integer;
begin
  i := 1 + 'a'; { E0502 }
  i := 7.0 div 2; { E0502 }
  ok := p < p; { E0502 }
  ok := [1] < [1, 2]; { E0502 }
  ok := 'abc' = 'ab'; { E0502 }
  ok := i in ['a']; { E0502 }
  ok := not 'a'; { E0503 }
  ok := i in [1, 'a']; { E0501 }
  i := i[1]; { E0505 }
  i := a[1]; { E0501 }
  i := p.value; { E0506 }
  i := i^; { E0507 }
  i := (missing + 1) * a['a'] - p^.value { E0301 }
end.
