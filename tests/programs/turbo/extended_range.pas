{$N+}
program ExtendedRange;
const
  Huge = 1.1e4932;
  Tiny: Extended = 3.4e-4932;
  Table: array[1..2] of Extended = (1e400, 2e400);
  Lost: Double = 1e-400;
var X: Extended;
begin
  X := -Huge;
  WriteLn(X / 1e4932:0:1, ' ', Tiny * 1e4932:0:1, ' ', Table[2] / Table[1]:0:1);
  WriteLn(1e4000 > 1e3999, ' ', 1e-4000 > 0, ' ', Lost = 0)
end.
