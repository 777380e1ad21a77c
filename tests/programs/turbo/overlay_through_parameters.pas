{ Two var parameters may be different views of the same bytes. }
type
  Registers = record case Integer of 0: (Low, High: Word); 1: (Both: LongInt) end;
  Halves = record Low, High: Word end;
var R: Registers; L: LongInt;

function Mixed(var Whole: LongInt; var Upper: Word): LongInt;
begin Whole := 1; Upper := 2; Mixed := Whole end;

begin WriteLn(Mixed(R.Both, R.High), ' ', Mixed(L, Halves(L).High)) end.
