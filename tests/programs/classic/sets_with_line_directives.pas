{ With #line, the runtime and the operations of sets stand above the program. }
program SetsWithLineDirectives(output);
var Shades: set of (Red, Green); Wide: set of 0..255; Low: set of 0..9; Far: set of 300..400; Both: set of 0..400;
begin
  Shades := [Green];
  Low := [1, 3];
  Wide := Low + [200];
  Far := [333];
  Both := Wide + Far;
  writeln(ord(3 in Both):2, ord(200 in Both):2, ord(333 in Both):2, ord(Red in Shades):2)
end.
