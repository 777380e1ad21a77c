program ExternalName(output);
var status: integer; external name 'a; b'; { E0621 }
procedure Start; external name 'start()'; { E0621 }
begin end.
