{ 6.1.3: names that C reserves or that its headers declare. }
program main(output);
const EOF = 1; NULL = 2; BUFSIZ = 3; AT = 4; EDOM = 5; NAN = 6; INFINITY = 7;
type
  int = integer;
  double = (auto, break, continue, default, static);
  struct = record union, signed, errno, linux, unix, stdin: int end;
var
  y1, j0, index, time, stdout, argc, argv, bool, long, typeof, nullptr, restrict: int;
  register: struct; switch: double;

function printf(void, volatile: int): int;
var return, sizeof: int;
begin return := void; sizeof := volatile; printf := return * sizeof end;

procedure main(var memcpy: struct; free: struct);
var frame, display, up, result, setjmp: int;
  procedure exit;
  begin frame := display + up + result + setjmp + free.union end;
begin
  display := 1; up := 2; result := 3; setjmp := 4;
  exit; memcpy := free; memcpy.errno := frame
end;

function fabs(floor: real): real;
begin fabs := abs(floor) + 1 end;

begin
  y1 := EOF; j0 := NULL; index := BUFSIZ; time := AT; stdout := EDOM; argc := NAN;
  argv := INFINITY; bool := 8; long := 9; typeof := 10; nullptr := 11; restrict := 12;
  writeln(y1 + j0 + index + time + stdout + argc + argv + bool + long + typeof + nullptr
          + restrict:1);
  with register do begin union := 5; signed := 0; errno := 0; linux := 6; unix := 7; stdin := 8 end;
  main(register, register);
  switch := default;
  writeln(register.errno:1, printf(register.linux, register.unix):3, ord(switch):2, fabs(-1.5):4:1)
end.
