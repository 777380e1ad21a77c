{ Pascal-P predeclares prd and prr, and opens them before the program starts. }
program PascalP(output);
var n: integer; copy: text;

procedure Emit(n: integer);
begin writeln(prr, n:1) end;

begin
  readln(prd, n);
  Emit(n + 1);
  flush(prr);
  reset(copy, 'prr');
  readln(copy, n);
  writeln(n:1)
end.
