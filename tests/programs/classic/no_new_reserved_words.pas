{ Every name that the extensions use can still be declared. }
program free(output);
type choice = (otherwise, others, oct, hex); alfa = 1..2;
var c: choice; halt, card, argc, message, close, tab: alfa;
begin
  halt := 1; card := 2; argc := 1; message := 2; close := 1; tab := 2;
  for c := otherwise to hex do
    case c of
      oct, hex: write(ord(c):1);
      others: write('b');
      otherwise: write('a')
    end;
  writeln(halt + card + argc + message + close + tab:2)
end.
