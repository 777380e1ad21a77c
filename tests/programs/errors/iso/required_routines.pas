program RequiredRoutines(input, output);
var i: integer;
    ok: Boolean;
    numbers: file of integer;
    loose: array [1..4] of integer;
    tight: packed array [1..4] of char;
begin
  i := trunc(i); { E0501 }
  i := ord(1.5); { E0501 }
  read(ok); { E0501 }
  writeln(loose); { E0501 }
  writeln(numbers); { E0501 }
  writeln(i:5:2); { E0616 }
  write(numbers); { E0617 }
  new(i); { E0501 }
  pack(loose, 1, tight); { E0619 }
  unpack(loose, loose, 1) { E0501 }
end.
