{ 6.2.3.2, 6.6.5.3: large global, local and heap variables, and a deep recursion. }
program large(output);
const size = 1000000;
type table = array [1..size] of integer;
var global: table; heap: ^table; i: integer;

function local: integer;
var t: array [1..50000] of integer; i: integer;
begin for i := 1 to 50000 do t[i] := heap^[i]; local := t[50000] end;

function depth(n: integer): integer;
begin if n = 0 then depth := 0 else depth := depth(n - 1) + 1 end;

begin
  for i := 1 to size do global[i] := i;
  new(heap); heap^ := global;
  writeln(heap^[size]:1, local:6, depth(10000):6);
  dispose(heap)
end.
