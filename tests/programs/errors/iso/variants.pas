program Variants(output);
type colour = (red, green, blue);
     digit = 0..1;
     twice = record case colour of red, green: (); blue, red: () end; { E0411 }
     beyond = record case digit of 0, 1, 2: () end; { E0412 }
     lacking = record case colour of red, blue: () end; { E0413 }
     foreign = record case Boolean of true: (); 'f': () end; { E0501 }
     shape = record case round: Boolean of true: (radius: real); false: () end;
var s: ^shape;
begin
  new(s, true, true); { E0618 }
  dispose(s, red) { E0501 }
end.
