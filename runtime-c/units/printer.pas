{ Turbo Pascal's Printer unit. What is written to Lst goes to a file. }
unit Printer;

interface

var
  Lst: Text; external name 'p2c_lst';

procedure StartUnit; external name 'p2c_start_printer'; startup;

implementation

end.
